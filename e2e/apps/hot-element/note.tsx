import { css, element } from "oriel/element";

const styles = css`
  button {
    color: rgb(1, 0, 0);
  }
`;

export const Note = element({ tag: "x-note", props: { count: Number }, styles }, ({ count }, host) => (
  <>
    <button onclick={() => host.count!++}>First {count}</button>
    <input />
  </>
));
