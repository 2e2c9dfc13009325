import { each } from "../../../dom/lists/each.ts";
import type { View } from "../../../dom/types.ts";
import { h } from "../../../html/h.ts";
import type { ReadonlySignal } from "../../../reactivity/signal.ts";
import { countOf } from "../../reading/count.ts";
import { type GateRecord, gates } from "../../recording/parts.ts";
import { sourceLink } from "../editor.ts";
import type { Session } from "../session.ts";
import { emptyNote } from "../widgets/parts.ts";

interface PendingGate {
  gate: GateRecord;
  waits: string[];
  seconds: number;
}

/** The compiler names a tag for warnings as `<User> at user.tsx:4:1`. */
const PLACE = / at (.+?:\d+:\d+)/g;
const withoutPlaces = (name: string): string => name.replace(PLACE, "");
const placeOf = ({ name, component }: GateRecord): string | undefined =>
  [...name.matchAll(PLACE)][0]?.[1] ?? component?.place;

/** A list of twenty rows that all wait is one line. */
const counted = (names: string[]): string[] =>
  [...countOf(names)].map(([name, count]) => (count > 1 ? `${name} × ${count}` : name));

export const pendingGates = (): PendingGate[] =>
  [...gates]
    .map((gate) => ({
      gate,
      waits: counted(gate.waitsFor().map(withoutPlaces)),
      seconds: Math.floor((performance.now() - gate.since) / 1000),
    }))
    .filter(({ waits }) => waits.length);

function gateCard(session: Session, pending: ReadonlySignal<PendingGate>): View {
  const name = (): string => withoutPlaces(pending.value.gate.name);
  return h(
    "div",
    { class: "card", role: "group", "aria-label": name },
    h(
      "div",
      { class: "title" },
      h("h3", null, name),
      sourceLink(session, () => placeOf(pending.value.gate)),
      h("span", { class: "pill loading" }, () => `${pending.value.seconds} s`),
    ),
    h(
      "p",
      { class: "waiting" },
      "Waits for ",
      h("code", null, () => pending.value.waits.join(", ")),
    ),
  );
}

export function gatesTab(session: Session): View {
  const pending = session.polled(pendingGates);
  return h(
    "div",
    { class: "cards" },
    emptyNote(
      () => !pending.value.length,
      "Nothing is waiting",
      "An async component, a route or a fallback is listed here for as long as it holds a view back.",
    ),
    each(
      () => pending.value,
      (one) => gateCard(session, one),
      ({ gate }) => gate,
    ),
  );
}
