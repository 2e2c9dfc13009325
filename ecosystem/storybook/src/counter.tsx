import { consume, createContext, onCleanup, onMount, signal } from "oriel";

export const Language = createContext("none");

export interface CounterProps {
  label: string;
  start?: number;
}

export function Counter({ label }: CounterProps) {
  const count = signal(0);
  const language = consume(Language);
  onMount(() => console.info("mounted"));
  onCleanup(() => console.info("disposed"));
  return (
    <button lang={language.value} onclick={() => count.value++}>
      {label}: {count}
    </button>
  );
}
