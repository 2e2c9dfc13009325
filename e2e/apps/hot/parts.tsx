import { consume, createContext, effect, onCleanup, signal } from "oriel";
import { unit } from "./unit.ts";
import styles from "./parts.module.css";

export const Theme = createContext("light");
const total = signal(0);

effect(() => {
  console.info(`effect one sees ${total.value}`);
});

const label = (name: string) => `${name}:`;

export function Counter({ name }: { name: string }) {
  const count = signal(0);
  onCleanup(() => console.info(`${name} left`));
  return (
    <button onclick={() => (count.value++, total.value++)}>
      {label(name)} {count} {unit}
    </button>
  );
}

export const Notes = () => <input aria-label="Notes" />;

export const Badge = () => (
  <output class={styles.badge}>
    Badge one, {consume(Theme)}, {total}
  </output>
);
