import type { Link } from "alien-signals/system";
import { inspection } from "../diagnostics/inspection.ts";
import { fault } from "../diagnostics/report.ts";
import { DISPOSED } from "./flags.ts";
import { dropDependencies, type GraphNode } from "./graph.ts";
import { untrack } from "./untrack.ts";

/** The owner of whatever is created now. */
export let owner: Owner | undefined;

/** Makes `next` the owner, and returns the one to put back. */
export function setOwner(next: Owner | undefined): Owner | undefined {
  const outer = owner;
  owner = next;
  return outer;
}

/** A node of the ownership tree. Disposing it disposes all that was created under it. */
export class Owner implements GraphNode {
  declare flags: number;
  declare deps: Link | undefined;
  declare depsTail: Link | undefined;
  /** Outlives disposal, so that a cleanup still finds its context and its error handler. */
  declare parent: Owner | undefined;
  /** The children form a doubly linked list, so that a row leaves it in constant time. */
  declare lastChild: Owner | undefined;
  declare previousSibling: Owner | undefined;
  declare nextSibling: Owner | undefined;
  declare cleanups: (() => void)[] | undefined;
  /** Only an owner that handles errors has this. */
  declare catchError?: (error: unknown) => void;

  constructor(parent: Owner | undefined) {
    // Assigned, since V8 is slow to define the class fields of a base with many subclasses.
    this.flags = 0;
    this.deps = undefined;
    this.depsTail = undefined;
    this.lastChild = undefined;
    this.cleanups = undefined;
    this.nextSibling = undefined;
    this.previousSibling = parent?.lastChild;
    this.parent = parent;
    if (this.previousSibling) this.previousSibling.nextSibling = this;
    if (parent) parent.lastChild = this;
    if (__DEV__) inspection.recorder?.ownerMade(this);
  }

  /** Disposes the children and then runs the cleanups, each last first. */
  clear(): void {
    while (this.lastChild) this.lastChild.dispose();
    while (this.cleanups?.length) {
      try {
        runWithOwner(undefined, this.cleanups.pop()!);
      } catch (error) {
        raise(error, this);
      }
    }
  }

  dispose(): void {
    this.flags = DISPOSED;
    detach(this);
    dropDependencies(this);
    this.clear();
  }
}

/** Takes an owner out of its parent's list of children. */
export function detach(child: Owner): void {
  const { parent, previousSibling, nextSibling } = child;
  if (previousSibling) previousSibling.nextSibling = nextSibling;
  if (nextSibling) nextSibling.previousSibling = previousSibling;
  else if (parent?.lastChild === child) parent.lastChild = previousSibling;
  child.nextSibling = undefined;
  child.previousSibling = undefined;
}

/** Runs `fn` untracked, with `next` as the owner of what it creates. */
export function runWithOwner<T>(next: Owner | undefined, fn: () => T): T {
  const outer = setOwner(next);
  try {
    return untrack(fn);
  } finally {
    setOwner(outer);
    // Nothing else would ever dispose what was created under an owner that has gone.
    if (next && next.flags & DISPOSED) next.clear();
  }
}

/** Hands an error to the nearest handler at or above `from`, or else to the platform. */
export function raise(error: unknown, from: Owner | undefined): void {
  while (from && !from.catchError) from = from.parent;
  if (from) from.catchError!(error);
  else (globalThis.reportError ?? console.error)(error);
}

export function requireOwner(caller: string): Owner {
  if (!owner) throw fault("no-owner", caller);
  return owner;
}

export function addCleanup(target: Owner, fn: () => void): void {
  target.cleanups ??= [];
  target.cleanups.push(fn);
}

/** Runs `fn` exactly once: when the current view, effect run or scope ends. */
export function onCleanup(fn: () => void): void {
  addCleanup(requireOwner("onCleanup"), fn);
}

/** Runs `fn` under `created`, which is disposed if `fn` throws. */
export function runOrDispose<T>(created: Owner, fn: () => T): T {
  try {
    return runWithOwner(created, fn);
  } catch (error) {
    created.dispose();
    throw error;
  }
}

/** Runs `fn` untracked, and returns a function that disposes all that it created. */
export function scope(fn: () => void): () => void {
  const created = new Owner(owner);
  runOrDispose(created, fn);
  return () => created.dispose();
}
