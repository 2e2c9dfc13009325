import { signal } from "oriel";
import { debounced, elementSize, listen, slotted } from "oriel/sensors";

const box = signal<HTMLDivElement>();
listen(window, "keydown", (event) => event.key);
listen(document, "visibilitychange", (event) => event.timeStamp);
listen(box, "pointermove", (event) => event.pointerId);
listen(box, "focusin", (event) => event.relatedTarget);
listen(box, "item-added", (event) => event.detail);
listen(new WebSocket(""), "message", (event) => event.data);
listen(
  () => window,
  "storage",
  (event) => event.newValue,
);
// @ts-expect-error: the event's type
listen(box, "click", (event) => event.key);

elementSize(box).value.width.toFixed();
slotted<HTMLLIElement>(signal<HTMLSlotElement>(), "li").value[0].value.toFixed();
debounced(signal("a"), 100).value.trim();
// @ts-expect-error: a sensor is read-only
debounced(signal("a"), 100).value = "b";
