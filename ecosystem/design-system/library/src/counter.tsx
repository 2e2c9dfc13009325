import { effect, resource } from "oriel";
import { css, element, type PropType } from "oriel/element";

export interface Item {
  id: number;
  title: string;
}

const Chip = element({ tag: "shop-chip", props: { item: Object as PropType<Item> } }, ({ item }) => (
  <i>{item?.title}</i>
));

/** Counts clicks. */
export const Counter = element(
  {
    tag: "shop-counter",
    props: {
      count: { type: Number, value: 0, event: "count-change" },
      /** What a click adds. */
      stepSize: { type: Number, value: 1 },
      locked: Boolean,
      signed: { type: Boolean, value: true },
      items: { type: Array as PropType<Item[]>, value: () => [] },
    },
    events: { pick: { detail: Object as PropType<Item> } },
    styles: css`
      button {
        color: rgb(1, 2, 3);
      }
    `,
  },
  ({ count, stepSize, locked, signed, items }, host) => {
    const place = resource(async () => (typeof document === "undefined" ? "server" : "browser"));
    // A server has no document, and so would fail if it ran this.
    effect(() => void (document.body.dataset.started = ""));
    return (
      <host role="group">
        <slot name="icon" />
        <button disabled={locked} onclick={() => (host.count += stepSize)}>
          {signed && "+"}
          {count}
        </button>
        {items.map((item) => (
          <Chip key={item.id} item={item} onclick={() => host.emit("pick", item)} />
        ))}
        <small>{place.value}</small>
        <slot />
      </host>
    );
  },
);
