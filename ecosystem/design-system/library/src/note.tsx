import { effect, signal, type View } from "oriel";

export function Note({ title, children }: { title: string; children?: View }) {
  const text = signal("");
  effect(() => void (document.title = text.value));
  return (
    <section>
      <style scoped>{`
        h2 {
          color: rgb(4, 5, 6);
        }
      `}</style>
      <h2>{title}</h2>
      <textarea bind:value={text} />
      {children}
    </section>
  );
}
