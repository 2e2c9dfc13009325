import { renderToString } from "react-dom/server";

const Table = ({ children }) => (
  <table>
    <tbody>{children}</tbody>
  </table>
);

const Product = ({ row }) => (
  <tr className={row.inStock ? "in" : "out"}>
    <td className="id">{row.id}</td>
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
);

const Inline = ({ rows }) => (
  <Table>
    {rows.map((row) => (
      <tr key={row.id} className={row.inStock ? "in" : "out"}>
        <td className="id">{row.id}</td>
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
    ))}
  </Table>
);

const Components = ({ rows }) => (
  <Table>
    {rows.map((row) => (
      <Product key={row.id} row={row} />
    ))}
  </Table>
);

// React has no way of its own to send data.
const dataScript = (rows) =>
  `<script type="application/json">${JSON.stringify(rows).replaceAll("<", "\\u003C")}</script>`;

export const pages = {
  inline: (rows) => renderToString(<Inline rows={rows} />),
  components: (rows) => renderToString(<Components rows={rows} />),
  store: (rows) => renderToString(<Components rows={rows} />) + dataScript(rows),
};
