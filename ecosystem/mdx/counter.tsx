import { signal } from "oriel";

export function Counter({ step }: { step: number }) {
  const count = signal(0);
  return <button onclick={() => (count.value += step)}>Count: {count}</button>;
}
