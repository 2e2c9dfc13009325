import { enableMapSet, Immer } from "immer";
import { isSealed } from "../sealed-mark.ts";
import { type Container, set } from "../values.ts";
import { ArrayGuard } from "./array-guard.ts";
import { MapGuard, SetGuard } from "./collection-guards.ts";
import type { Guard, Session } from "./guard.ts";
import { copies } from "./handle.ts";
import { ObjectGuard } from "./object-guard.ts";

/** An instance of our own, so that an app's settings and ours do not meet. `seal` does the freezing. */
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

let hasMapSetPlugin = false;

/** What immer is given to draft. It finishes a whole tree at once, and `changed` brings out the result of each part. */
interface Envelope {
  value: Container;
  changed?: Container[];
}

function topOf(guard: Guard): Guard {
  return guard.parent ? topOf(guard.parent) : guard;
}

function finishTree(envelope: Envelope, changed: Guard[]): void {
  const written = changed.map((guard) => guard.takeWritten());
  envelope.changed = changed.map((guard) => guard.draft);
  const results = (immer.finishDraft(envelope) as Envelope).changed!;
  changed.forEach((guard, index) => {
    for (const [key, part] of written[index]) set(results[index], key, part);
    guard.finish(results[index]);
    if (guard.data !== guard.base && isSealed(guard.base))
      copies.set(guard.data, { base: guard.base, changedKeys: guard.changedKeys() });
  });
}

/** The drafts of one outermost action, of any number of stores. */
export class DraftSession implements Session {
  isOpen = true;
  changed: Guard[] = [];
  private envelopes = new Map<Guard, Envelope>();

  constructor() {
    // Not when this module loads, which must have no effect.
    if (!hasMapSetPlugin) enableMapSet();
    hasMapSetPlugin = true;
  }

  draft(base: Container): Guard {
    return this.guard(undefined, base, undefined);
  }

  draftApart(guard: Guard): Container {
    const envelope = immer.createDraft({ value: guard.base }) as Envelope;
    this.envelopes.set(guard, envelope);
    return envelope.value;
  }

  guard(draft: Container | undefined, base: Container, parent: Guard | undefined): Guard {
    if (Array.isArray(base)) return new ArrayGuard(this, draft, base, parent);
    if (base instanceof Map) return new MapGuard(this, draft, base, parent);
    if (base instanceof Set) return new SetGuard(this, draft, base, parent);
    return new ObjectGuard(this, draft, base, parent);
  }

  /** From now on the drafts can be read and sealed, but not changed. */
  finish(): void {
    if (!this.isOpen) return;
    const trees = new Map<Guard, Guard[]>();
    for (const guard of this.changed) {
      const top = topOf(guard);
      if (!trees.has(top)) trees.set(top, []);
      trees.get(top)!.push(guard);
    }
    try {
      for (const [top, changed] of trees) finishTree(this.envelopes.get(top)!, changed);
    } finally {
      this.isOpen = false;
    }
  }
}
