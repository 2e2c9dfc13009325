import { makeRows } from "../../rows.ts";

document.body.innerHTML = `<main>
<button id="run">Create 1,000 rows</button>
<button id="runlots">Create 10,000 rows</button>
<button id="add">Append 1,000 rows</button>
<button id="update">Update every tenth row</button>
<button id="clear">Clear</button>
<button id="swaprows">Swap rows</button>
<table><tbody></tbody></table></main>`;

const template = document.createElement("tr");
template.innerHTML =
  '<td class="col-md-1"> </td><td class="col-md-4"><a> </a></td>' +
  '<td class="col-md-1"><a><span class="remove" aria-hidden="true"></span></a></td><td class="col-md-6"></td>';

const body = document.querySelector("tbody");
let rows = [];
let selected;

function append(count) {
  const added = makeRows(count, (id, label) => {
    const node = template.cloneNode(true);
    const first = node.firstChild;
    const text = first.nextSibling.firstChild.firstChild;
    first.firstChild.data = id;
    text.data = label;
    body.appendChild(node);
    return { label, node, text };
  });
  rows = rows.concat(added);
}

function clear() {
  body.textContent = "";
  rows = [];
  selected = undefined;
}

const actions = {
  run: () => (clear(), append(1000)),
  runlots: () => (clear(), append(10_000)),
  add: () => append(1000),
  update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += " !!!";
  },
  clear,
  swaprows() {
    if (rows.length <= 998) return;
    const [early, late] = [rows[1], rows[998]];
    const afterLate = late.node.nextSibling;
    body.insertBefore(late.node, early.node);
    body.insertBefore(early.node, afterLate);
    [rows[1], rows[998]] = [late, early];
  },
};
for (const id in actions) document.getElementById(id).onclick = actions[id];

body.onclick = ({ target }) => {
  const node = target.closest("tr");
  if (target.matches(".remove")) {
    rows.splice(
      rows.findIndex((row) => row.node === node),
      1,
    );
    node.remove();
  } else if (target.matches("a")) {
    if (selected) selected.className = "";
    (selected = node).className = "danger";
  }
};
