import { DraftSession } from "../drafts/session.ts";
import { seal } from "../seal.ts";
import type { Data } from "../values.ts";
import { applyAll } from "./apply.ts";
import { diff } from "./diff.ts";
import { revert } from "./revert.ts";

type Change = (state: Data) => unknown;

/** For tests: the state after an action. */
export function edit(state: Data, change: Change): Data {
  const session = new DraftSession();
  const draft = session.draft(state).proxy as Data;
  change(draft);
  session.finish();
  return seal(draft);
}

/** What the log folds to when each change was made on `start`, without sight of the others. */
export function merge(start: Data, ...changes: Change[]): Data {
  seal(start);
  const operations = changes.flatMap((change) => structuredClone(diff(start, edit(start, change), "id")));
  return applyAll({ state: structuredClone(start), moves: [] }, operations).state;
}

/** The results in both orders of commit. */
export function both(start: Data, a: Change, b: Change): Data[] {
  return [merge(structuredClone(start), a, b), merge(structuredClone(start), b, a)];
}

/** The state after `mine` and then `theirs`, and what undoing `mine` makes of it. */
export function undoAfter(start: Data, mine: Change, theirs: Change): { now: Data; result: Data } {
  const before = seal(start);
  const after = edit(before, mine);
  const present = applyAll({ state: after, moves: [] }, diff(after, edit(after, theirs), "id"));
  return { now: seal(present.state), result: revert({ before, after, seen: 0 }, present, "id") };
}
