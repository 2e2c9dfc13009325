import { provide, signal } from "oriel";
import { expect } from "storybook/test";
import { Counter, type CounterProps, Language } from "./counter.tsx";
import type { Meta, Story } from "./story-types.ts";

export default {
  title: "Counter",
  component: Counter,
  args: { label: "Apples" },
} satisfies Meta<CounterProps>;

export const Plain: Story<CounterProps> = {};

export const Spread: Story<CounterProps> = { render: (args) => <Counter {...args} /> };

export const Destructured: Story<CounterProps> = {
  render({ label }) {
    const trimmed = label.trim();
    return <Counter label={trimmed} />;
  },
};

export const Decorated: Story<CounterProps> = {
  decorators: [
    (story, { globals }) => {
      provide(Language, globals.language);
      return <section>{story()}</section>;
    },
  ],
};

export const Seeded: Story<CounterProps> = {
  args: { start: 5 },
  render(args) {
    const count = signal(args.start!);
    return <button onclick={() => count.value++}>{count}</button>;
  },
};

export const Played: Story<CounterProps> = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button"));
    await expect(canvas.getByRole("button")).toHaveTextContent("Apples: 1");
    console.info("played");
  },
};

export const Markup: Story<CounterProps> = { render: ({ label }) => `<button>${label}</button>` };
