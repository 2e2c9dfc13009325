import { html, nothing, render } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { appended, make, swapped, updated, without } from "../immutable-rows.js";

let rows = [];
let selectedId = 0;

// One listener for the table spares each row two parts.
function onTableClick({ target }) {
  const id = +target.closest("tr").firstChild.textContent;
  if (target.matches(".remove")) return show(without(rows, id));
  if (target.matches("a")) selectedId = id;
  show(rows);
}

// White space between the cells would become text nodes.
// prettier-ignore
const row = ({ id, label }) => html`<tr class=${id === selectedId ? "danger" : nothing}><td class="col-md-1">${id}</td><td class="col-md-4"><a>${label}</a></td><td class="col-md-1"><a><span class="remove" aria-hidden="true"></span></a></td><td class="col-md-6"></td></tr>`;

// `repeat` leaves a comment behind for each row that it removes. Rendering `nothing` sweeps them out.
function show(next) {
  rows = next;
  render(
    html`<main>
      <button id="run" @click=${() => show(make(1000))}>Create 1,000 rows</button>
      <button id="runlots" @click=${() => show(make(10_000))}>Create 10,000 rows</button>
      <button id="add" @click=${() => show(appended(rows))}>Append 1,000 rows</button>
      <button id="update" @click=${() => show(updated(rows))}>Update every tenth row</button>
      <button id="clear" @click=${() => show([])}>Clear</button>
      <button id="swaprows" @click=${() => show(swapped(rows))}>Swap rows</button>
      <table @click=${onTableClick}>
        <tbody>
          ${rows.length ? repeat(rows, ({ id }) => id, row) : nothing}
        </tbody>
      </table>
    </main>`,
    document.body,
  );
}

show([]);
