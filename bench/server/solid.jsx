import { createResource, For } from "solid-js";
import { renderToString, renderToStringAsync, Suspense } from "solid-js/web";

const Table = (props) => (
  <table>
    <tbody>{props.children}</tbody>
  </table>
);

const Product = (props) => (
  <tr class={props.row.inStock ? "in" : "out"}>
    <td class="id">{props.row.id}</td>
    <td>
      <a href={`/products/${props.row.id}`}>{props.row.name}</a>
    </td>
    <td>€ {props.row.price}</td>
    <td>
      <button type="button" onClick={() => console.log(props.row.id)}>
        Add
      </button>
    </td>
  </tr>
);

const Inline = (props) => (
  <Table>
    <For each={props.rows}>
      {(row) => (
        <tr class={row.inStock ? "in" : "out"}>
          <td class="id">{row.id}</td>
          <td>
            <a href={`/products/${row.id}`}>{row.name}</a>
          </td>
          <td>€ {row.price}</td>
          <td>
            <button type="button" onClick={() => console.log(row.id)}>
              Add
            </button>
          </td>
        </tr>
      )}
    </For>
  </Table>
);

const Components = (props) => (
  <Table>
    <For each={props.rows}>{(row) => <Product row={row} />}</For>
  </Table>
);

// A resource is how Solid sends data along with a page.
function Loaded(props) {
  const [rows] = createResource(async () => props.rows);
  return (
    <Suspense>
      <Components rows={rows()} />
    </Suspense>
  );
}

export const pages = {
  inline: (rows) => renderToString(() => <Inline rows={rows} />),
  components: (rows) => renderToString(() => <Components rows={rows} />),
  store: (rows) => renderToStringAsync(() => <Loaded rows={rows} />),
};
