import { css, element } from "oriel/element";

element(
  {
    tag: "x-counter",
    props: { count: { type: Number, value: 0, reflect: true } },
    styles: css`
      button {
        font: inherit;
      }
    `,
  },
  ({ count }, host) => <button onclick={() => host.count++}>{count}</button>,
);
