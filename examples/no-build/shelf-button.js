import { computed } from "oriel";
import { css, element } from "oriel/element";
import { html } from "oriel/html";
import { shelf } from "./shelf.js";

const styles = css`
  button {
    min-width: 7.5rem;
    padding: 0.35rem 0.8rem;
    border: 1px solid var(--accent);
    border-radius: 1rem;
    background: none;
    color: var(--accent);
    font: inherit;
    cursor: pointer;
  }
  .shelved {
    background: var(--accent);
    color: white;
  }
`;

element({ tag: "shelf-button", props: { book: String }, styles }, (props) => {
  const shelved = computed(() => shelf.ids.includes(props.book));
  return html`
    <button class=${() => ({ shelved: shelved.value })} onclick=${() => shelf.toggle(props.book)}>
      ${() => (shelved.value ? "On my shelf" : "Add to shelf")}
    </button>
  `;
});
