<script setup vapor>
import { shallowRef, triggerRef } from "vue";
import { makeRows } from "../../rows.ts";

const rows = shallowRef([]);
const selectedId = shallowRef(0);
const make = (count) => makeRows(count, (id, label) => ({ id, label: shallowRef(label) }));

function update() {
  const items = rows.value;
  for (let index = 0; index < items.length; index += 10) items[index].label.value += " !!!";
}

function swap() {
  const items = rows.value;
  if (items.length <= 998) return;
  [items[1], items[998]] = [items[998], items[1]];
  triggerRef(rows);
}

function remove(row) {
  rows.value.splice(rows.value.indexOf(row), 1);
  triggerRef(rows);
}
</script>

<template>
  <main>
    <button id="run" @click="rows = make(1000)">Create 1,000 rows</button>
    <button id="runlots" @click="rows = make(10000)">Create 10,000 rows</button>
    <button id="add" @click="rows = rows.concat(make(1000))">Append 1,000 rows</button>
    <button id="update" @click="update">Update every tenth row</button>
    <button id="clear" @click="rows = []">Clear</button>
    <button id="swaprows" @click="swap">Swap rows</button>
    <table>
      <tbody>
        <tr v-for="row of rows" :key="row.id" :class="selectedId === row.id ? 'danger' : ''">
          <td class="col-md-1">{{ row.id }}</td>
          <td class="col-md-4">
            <a @click="selectedId = row.id">{{ row.label.value }}</a>
          </td>
          <td class="col-md-1">
            <a @click="remove(row)"><span class="remove" aria-hidden="true" /></a>
          </td>
          <td class="col-md-6" />
        </tr>
      </tbody>
    </table>
  </main>
</template>
