import { element } from "oriel/element";
import type { Meta } from "./story-types.ts";

const Badge = element(
  {
    tag: "x-badge",
    props: {
      text: { type: String, value: "New" },
      count: { type: Number, value: 1 },
      size: { type: String, values: ["small", "large"], value: "small" },
      loud: Boolean,
      since: Date,
    },
    events: { dismiss: { detail: String } },
  },
  ({ text, count, size, loud }, host) => (
    <button onclick={() => host.emit("dismiss", text)}>
      {text} {count} {size} {loud && "!"}
    </button>
  ),
);

export default {
  title: "Badge",
  component: Badge,
  args: { text: "Sale", count: 2, loud: false },
  argTypes: { count: { control: "range" } },
} satisfies Meta<{ text: string; count: number; loud: boolean }>;

export const Plain = {};
