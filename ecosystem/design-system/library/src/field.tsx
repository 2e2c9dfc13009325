import { element } from "oriel/element";

export const Field = element({ tag: "shop-field", form: true }, ({ value }, host) => (
  <input value={value} oninput={(event) => (host.value = event.currentTarget.value)} />
));

export const Price = element(
  { tag: "shop-price", shadow: false, props: { amounts: Array } },
  ({ amounts }) => <data>{amounts?.join(" or ")}</data>,
);
