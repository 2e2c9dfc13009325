<script>
  import { makeRows } from "../../rows.ts";

  class Item {
    constructor(id, label) {
      this.id = id;
      this.label = $state.raw(label);
    }
  }

  let rows = $state.raw([]);
  let selectedId = $state.raw(0);
  const make = (count) => makeRows(count, (id, label) => new Item(id, label));

  function update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += " !!!";
  }

  function swap() {
    if (rows.length > 998) rows = rows.with(1, rows[998]).with(998, rows[1]);
  }
</script>

<main>
  <button id="run" onclick={() => (rows = make(1000))}>Create 1,000 rows</button>
  <button id="runlots" onclick={() => (rows = make(10000))}>Create 10,000 rows</button>
  <button id="add" onclick={() => (rows = rows.concat(make(1000)))}>Append 1,000 rows</button>
  <button id="update" onclick={update}>Update every tenth row</button>
  <button id="clear" onclick={() => (rows = [])}>Clear</button>
  <button id="swaprows" onclick={swap}>Swap rows</button>
  <table>
    <tbody>
      <!-- No white space between the cells: Svelte would keep it as text nodes. -->
      {#each rows as row (row)}
        <tr class={selectedId === row.id ? "danger" : undefined}
          ><td class="col-md-1">{row.id}</td
          ><td class="col-md-4"><a onclick={() => (selectedId = row.id)}>{row.label}</a></td
          ><td class="col-md-1"
            ><a onclick={() => (rows = rows.toSpliced(rows.indexOf(row), 1))}
              ><span class="remove" aria-hidden="true"></span></a
            ></td
          ><td class="col-md-6"></td
        ></tr>
      {/each}
    </tbody>
  </table>
</main>
