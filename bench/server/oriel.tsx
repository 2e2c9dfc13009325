import type { View } from "oriel";
import { renderToString } from "oriel/server";
import { store } from "oriel/store";
import type { Pages, Row } from "./rows.ts";

const Table = ({ children }: { children: View }): View => (
  <table>
    <tbody>{children}</tbody>
  </table>
);

const Product = ({ row }: { row: Row }): View => (
  <tr class={row.inStock ? "in" : "out"}>
    <td class="id">{row.id}</td>
    <td>
      <a href={`/products/${row.id}`}>{row.name}</a>
    </td>
    <td>€ {row.price}</td>
    <td>
      <button type="button" onclick={() => console.log(row.id)}>
        Add
      </button>
    </td>
  </tr>
);

const Inline = ({ rows }: { rows: readonly Row[] }): View => (
  <Table>
    {rows.map((row) => (
      <tr key={row.id} class={row.inStock ? "in" : "out"}>
        <td class="id">{row.id}</td>
        <td>
          <a href={`/products/${row.id}`}>{row.name}</a>
        </td>
        <td>€ {row.price}</td>
        <td>
          <button type="button" onclick={() => console.log(row.id)}>
            Add
          </button>
        </td>
      </tr>
    ))}
  </Table>
);

const Components = ({ rows }: { rows: readonly Row[] }): View => (
  <Table>
    {rows.map((row) => (
      <Product key={row.id} row={row} />
    ))}
  </Table>
);

const shop = store("shop", {
  state: { rows: [] as Row[] },
  actions: { fill: (state, rows: Row[]) => void (state.rows = rows) },
});

const html = async (view: () => View): Promise<string> => (await renderToString(view)).html;

export const pages: Pages = {
  inline: (rows) => html(() => <Inline rows={rows} />),
  components: (rows) => html(() => <Components rows={rows} />),
  store: (rows) => html(() => (shop.fill(rows), (<Components rows={shop.rows} />))),
};
