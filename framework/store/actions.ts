import { fault, warn } from "../diagnostics/report.ts";
import { runWithOwner } from "../reactivity/owner.ts";
import { type Core, install, instanceOf, type RecordedArguments, report } from "./core.ts";
import { detach } from "./detach.ts";
import { warnIfCompared } from "./drafts/compared-items.ts";
import { handleOf } from "./drafts/handle.ts";
import { DraftSession } from "./drafts/session.ts";
import { equal } from "./edits/equal.ts";
import { checkBinaries } from "./guard-writes.ts";
import { seal } from "./seal.ts";
import { type Data, isData, remove, set } from "./values.ts";

interface Call {
  core: Core;
  name: string;
  draft: Data;
  isRunning: boolean;
  /** Makes the call again, if its store keeps a journal. */
  again: (() => void) | undefined;
}

/**
 * The calls made since the outermost action began, which all take effect when it returns. A call from within
 * an action of the same store is part of that action, and is not listed.
 */
let calls: Call[] = [];

/** The drafts of the outermost action, while it runs. */
let session: DraftSession | undefined;

/** The draft of `core`, if an action that is still running has one. */
export function openDraft(core: Core): Data | undefined {
  return calls.find((call) => call.core === core)?.draft;
}

/** The first call on each store. */
function firstCalls(): Call[] {
  return calls.filter((call) => call === calls.find(({ core }) => core === call.core));
}

/** A key that has not changed is left alone, so that the parts of it which the action holds stay in use. */
function putBack(draft: Data, saved: Data): void {
  let now: Data | undefined;
  try {
    now = seal(draft);
  } catch {
    // The failed call has left a cycle, so every key is put back.
  }
  for (const key of Object.keys(draft)) if (!Object.hasOwn(saved, key)) remove(draft, key);
  for (const key of Object.keys(saved)) {
    const isIntact = now && Object.hasOwn(now, key) && equal(now[key], saved[key]);
    if (!isIntact) set(draft, key, saved[key]);
  }
}

/** Returns a function that takes back all that is done from now on. */
function savepoint(): () => void {
  const count = calls.length;
  const states = firstCalls().map(({ draft }) => [draft, seal(draft)]);
  return () => {
    calls.length = count;
    for (const [draft, saved] of states) putBack(draft, saved);
  };
}

function recordIfEarly(core: Core, args: unknown[]): RecordedArguments | undefined {
  const { journal, state } = instanceOf(core);
  return journal && core.recordArguments?.(args, state, core.id);
}

function checkCall({ core, name, draft }: Call, args: unknown[], result: unknown): void {
  const action = `${core.namespace}/${name}`;
  const { state } = instanceOf(core);
  const isChanged = (): boolean => handleOf(draft)!.content() !== state;
  checkBinaries(state);
  warnIfCompared(action, core.definition.actions![name], args);
  if (isData(result) && result !== draft && !isChanged()) warn("action-result", action);
}

function perform(core: Core, name: string, args: unknown[]): void {
  const draft = openDraft(core) ?? (session!.draft(instanceOf(core).state).proxy as Data);
  // If this call throws, the action that made it may catch the error and go on from here.
  const rollBack = savepoint();
  const isPartOfOuter = calls.some((outer) => outer.isRunning && outer.core === core);
  const recorded = isPartOfOuter ? undefined : recordIfEarly(core, args);
  const again = recorded && (() => runAction(core, name, recorded.again(instanceOf(core).state), core));
  const call: Call = { core, name, draft, isRunning: true, again };
  if (!isPartOfOuter) calls.push(call);
  try {
    const result = core.definition.actions![name](draft, ...(recorded?.first ?? args));
    if (result instanceof Promise) throw fault("async-action", `${core.namespace}/${name}`);
    if (__DEV__) checkCall(call, args, result);
  } catch (error) {
    rollBack();
    throw error;
  }
  call.isRunning = false;
}

function checkKeys(core: Core, state: Data): void {
  for (const key of Object.keys(state)) {
    if (!(key in core.tracked || key in instanceOf(core).state)) warn("undeclared-key", core.namespace, key);
  }
}

function commit(only: Core | undefined): void {
  const changed = firstCalls().filter(({ core }) => !only || core === only);
  // Sealing may throw, so no store changes until all are sealed.
  const states = changed.map(({ draft }) => seal(draft));
  for (const { core, again } of calls) if (again && !only) instanceOf(core).journal?.push(again);
  changed.forEach(({ core, name }, index) => {
    if (__DEV__) checkKeys(core, states[index]);
    install(core, states[index], name, "local");
  });
}

/** Runs an action, all or nothing. With `only`, what it does to other stores is dropped: that was done before. */
export function runAction(core: Core, name: string, args: unknown[], only?: Core): void {
  runWithOwner(undefined, () => {
    const detached = args.map((arg) => detach(arg));
    if (session) return perform(core, name, detached);
    session = new DraftSession();
    try {
      perform(core, name, detached);
      session.finish();
      commit(only);
    } finally {
      const ended = session;
      session = undefined;
      calls = [];
      ended.finish();
    }
    report();
  });
}
