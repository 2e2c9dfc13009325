import { signal } from "oriel";
import { css, element } from "oriel/element";
import "./guide.css";
import { notes } from "./notes.ts";

const Tally = element(
  {
    tag: "x-tally",
    props: { count: Number },
    styles: css`
      b {
        color: rgb(0, 0, 200);
      }
    `,
  },
  ({ count }) => <b>{count} saved</b>,
);

export default function Guide({ data }: { data: string }) {
  const draft = signal("");
  return (
    <article>
      <h1>{data}</h1>
      <input aria-label="Note" bind:value={draft} />
      <button onclick={() => notes.add(draft.value)}>Save</button>
      <Tally count={notes.saved.length} />
      <ul>
        {notes.saved.map((note) => (
          <li>{note}</li>
        ))}
      </ul>
    </article>
  );
}
