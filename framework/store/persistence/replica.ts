import { warn } from "../../diagnostics/report.ts";
import { type Core, type Instance, setState } from "../core.ts";
import { applyAll } from "../edits/apply.ts";
import { diff } from "../edits/diff.ts";
import type { Operation } from "../edits/operation.ts";
import { latestOf } from "../edits/place.ts";
import { forgettingReusedIds } from "../edits/reused-ids.ts";
import { undone } from "../intent.ts";
import { seal } from "../seal.ts";
import type { Data } from "../values.ts";
import { withStoredCopies } from "./blobs.ts";
import { recordArguments } from "./early-arguments.ts";
import { sizeOfEdit } from "./edit-size.ts";
import { type Edit, formatOf, type Snapshot } from "./records.ts";
import { copied } from "./rescue.ts";

export function randomId(): string {
  // `randomUUID` is missing on plain HTTP.
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

/**
 * This tab's side of a persisted store. Once loaded, the state is `base`, then `pending`, then the changes
 * since the last `collect`. Until then, actions go into the store's journal, to be run again.
 */
export class Replica {
  readonly writer: string = randomId();
  /** The folded log that the state stands on. */
  base: Snapshot | undefined;
  /** This tab's edits that have not been seen in the log yet, in order. */
  pending: Edit[] = [];

  readonly #core: Core;
  readonly #instance: Instance;
  readonly #pick: () => readonly PropertyKey[] | undefined;
  /** The state on which the journal began. */
  #start: Data;
  /** The state as of the last `collect`. */
  #collected: Data;

  constructor(core: Core, pick: () => readonly PropertyKey[] | undefined) {
    this.#core = core;
    this.#instance = core.instance;
    this.#pick = pick;
    this.#start = core.definition.state;
    this.#collected = this.#start;

    // What was done before `persist` was called has no journal, so it is made again as one edit.
    const earlier = diff(this.#start, core.instance.state, core.id);
    const redo = (): void => setState(core, this.#applied(core.instance.state, earlier), "@load", "local");
    core.instance.journal = earlier.length > 0 ? [redo] : [];
    core.recordArguments = recordArguments;
  }

  /** The part of `state` that is persisted. */
  picked(state: Data): Data {
    return this.#part(state, true);
  }

  /** Makes the changes since the last call into a pending edit. Throws if they cannot be stored. */
  collect(): Edit | undefined {
    const { state } = this.#instance;
    if (!this.base || this.#collected === state) return undefined;
    const edit = this.#addEdit(this.#collected, state);
    this.#collected = state;
    return edit;
  }

  /** Merges the pending edits that have no spare copy into one, so that what was taken back needs no room. */
  squash(): void {
    const base = this.base!;
    // If the log has forgotten this writer, the numbers must start again.
    const isNext = this.pending[0].number === (base.writers.get(this.writer) ?? 0) + 1;
    // An edit with a spare copy may yet reach the log as it is, so its number cannot go to another.
    this.pending = this.pending.filter((edit) => isNext && copied.has(edit));
    seal(base.state);
    this.#addEdit(this.#withPending(base), this.#collected);
  }

  /** Forgets what was loaded and what is pending, and goes on from `state` in memory. */
  unload(state: Data): void {
    this.base = undefined;
    this.pending = [];
    this.#instance.journal = [];
    this.#start = { ...this.#part(this.#instance.state, false), ...state };
    setState(this.#core, this.#start, "@clear", "reset");
  }

  /** Shows `saved`, with the journal's actions run on it again. */
  replay(saved: Data): void {
    const { journal, state } = this.#instance;
    this.#instance.journal = undefined;
    this.#collected = seal({ ...this.#part(journal ? this.#start : state, false), ...this.picked(saved) });
    setState(this.#core, this.#collected, "@load", "reset");
    for (const again of journal ?? []) {
      try {
        again();
      } catch (error) {
        warn("replay-failed", this.#core.namespace, error);
      }
    }
    if (!this.base) this.#instance.journal = journal;
  }

  /** Brings the state up to date with the log. */
  follow(folded: Snapshot, hasNews: boolean): void {
    const continues = this.base?.epoch === folded.epoch && this.base.version === folded.version;
    const confirmed = folded.writers.get(this.writer) ?? 0;
    this.base = folded;
    this.pending = this.pending.filter((edit) => continues && edit.number > confirmed);
    this.#instance.trail = { moves: folded.moves, rewrites: folded.rewrites };
    if (!continues) this.replay(folded.state);
    else if (hasNews) this.#merge(folded);
  }

  /** Only the difference is applied, so all that is the same keeps its identity. */
  #merge(folded: Snapshot): void {
    const collected = this.#collected;
    seal(folded.state, collected);
    const operations = this.#changes(collected, this.#withPending(folded));
    if (operations.length === 0) return;
    const state = this.#applied(this.#instance.state, operations);
    this.#collected = collected === this.#instance.state ? state : this.#applied(collected, operations);
    if (this.pending.length === 0) {
      folded.state = { ...this.#part(folded.state, false), ...this.picked(this.#collected) };
    }
    setState(this.#core, state, "@sync", "remote");
  }

  #part(state: Data, isPersisted: boolean): Data {
    const keys = this.#pick();
    return Object.fromEntries(
      Object.entries(state).filter(([key]) => (keys?.includes(key) ?? true) === isPersisted),
    );
  }

  #changes(before: Data, after: Data): Operation[] {
    // Not from `base`, into which the log may have folded edits that the state does not show yet.
    const seen = latestOf(this.#instance.trail?.rewrites);
    return diff(this.picked(before), this.picked(after), this.#core.id, { seen, isUndo: undone.has(after) });
  }

  #applied(state: Data, operations: Operation[]): Data {
    return seal(applyAll({ state, moves: this.base?.moves ?? [] }, operations).state, state);
  }

  /** The folded log, whose state must be sealed, with the pending edits on top. */
  #withPending(base: Snapshot): Data {
    const operations = this.pending.flatMap((edit) => edit.operations);
    return seal(applyAll(base, operations).state);
  }

  #addEdit(before: Data, after: Data): Edit | undefined {
    const changes = this.#changes(before, after);
    if (changes.length === 0) return undefined;
    const { namespace: store, id } = this.#core;
    const { writer } = this;
    const { version, epoch, writers, moves } = this.base!;
    const number = (this.pending.at(-1)?.number ?? writers.get(writer) ?? 0) + 1;
    const size = sizeOfEdit(changes, before, store);
    const operations = withStoredCopies(forgettingReusedIds(changes, moves, id));
    const edit = { format: formatOf(operations), store, version, epoch, size, writer, number, operations };
    this.pending.push(edit);
    return edit;
  }
}
