import { app, boot, computed, reactive, signal } from "oriel";

const log = reactive<string[]>([]);

function Counter({ step }: { step: number }) {
  const count = signal(0);
  const next = computed(() => count.value + step);
  function increase() {
    count.value = next.value;
    log.push(`Reached ${count.value}`);
  }
  return <button onclick={increase}>Count: {count.value}</button>;
}

// The type check fails on these if the package's types did not arrive.
export const mistakes = () => [
  // @ts-expect-error: a missing prop
  <Counter />,
  // @ts-expect-error: another tag's attribute
  <p href="/" />,
];

const App = app(() => (
  <main>
    <Counter step={2} />
    <ul>
      {log.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  </main>
));

await boot(App);
