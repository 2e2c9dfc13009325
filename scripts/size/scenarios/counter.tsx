import { render, signal } from "oriel";

function Counter() {
  const count = signal(0);
  return <button onclick={() => count.value++}>Count: {count.value}</button>;
}

render(() => <Counter />, document.body);
