import { element } from "oriel/element";
import { renderElement } from "oriel/server";

const Counter = element({ tag: "x-counter", props: { count: Number } });

await renderElement(Counter, { count: 3, class: "wide", children: "Clicks" });
await renderElement("x-counter", { count: 3 });
// @ts-expect-error: The prop is a number.
await renderElement(Counter, { count: "3" });
