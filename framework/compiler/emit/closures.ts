import { contains, encloses, type FunctionNode, isJsx } from "../analyse/ast.ts";
import { isHandler, isReadAfterWaiting, readsAfterWaiting, waitsInBody } from "../analyse/continuations.ts";
import { mentionsOf, runningFunction } from "../analyse/flow/timing.ts";
import { resumesAsLoader } from "../analyse/route-loaders.ts";
import type { Binding } from "../analyse/scopes.ts";
import { type Code, js } from "../code.ts";
import { asExpression, block } from "./built.ts";
import type { Context, Position } from "./context.ts";
import { print, printInside } from "./print.ts";

// Functions that go on after a wait. What they need from before it is taken as they start.

/** A function with statements put before its own. */
function withPrologue(fn: FunctionNode, prologue: Code[], inside: Partial<Position>, context: Context): Code {
  const body = fn.body!;
  const own = context.with(inside, () => print(body, context));
  const code = block([...prologue, body.type === "BlockStatement" ? own : js`return ${own};`]);
  return context.replacing(new Map([[body, { emit: () => code }]]), () => printInside(fn, context));
}

/** A row that goes by position may have another item by the time that its handler goes on. The handler keeps its own. */
function emitRowHandler(fn: FunctionNode, context: Context): Code | undefined {
  const { positionalRow: row, heldByHandlers } = context.at;
  if ((!row && !heldByHandlers) || !isHandler(fn, context.scopes)) return undefined;
  const isOwnRow = !!row && runningFunction(fn) === runningFunction(row);
  const isHeld = (variable: Binding): boolean =>
    !!heldByHandlers?.has(variable) ||
    (isOwnRow && encloses(row, variable.id) && isReadAfterWaiting(variable, fn));

  const live = new Map(context.at.live);
  const prologue: Code[] = [];
  for (const variable of mentionsOf(fn, context.scopes)) {
    const read = live.get(variable)?.read;
    if (read && isHeld(variable))
      live.set(variable, { read: context.declare(prologue, variable.name, read) });
  }
  return prologue.length
    ? withPrologue(fn, prologue, { live, heldByHandlers: undefined }, context)
    : undefined;
}

/** A part of an async body that goes on by itself. The body follows what it reads, and owns the JSX that it makes. */
function emitContinuation(fn: FunctionNode, component: FunctionNode, context: Context): Code | undefined {
  if (!waitsInBody(fn, component, context.scopes)) return undefined;
  const reads = readsAfterWaiting(fn, component, context.scopes, (node) => context.liveOf(node)?.read);
  const prologue: Code[] = reads.map((read) => `${read};`);
  const run = contains(fn, isJsx, true)
    ? context.declare(prologue, "inRun", context.call("holdRun"))
    : undefined;
  if (!prologue.length) return undefined;
  if (fn.async && !fn.parent!.type.startsWith("Call")) return withPrologue(fn, prologue, { run }, context);
  return asExpression({ setup: prologue, value: context.with({ run }, () => printInside(fn, context)) });
}

export function emitClosure(fn: FunctionNode, context: Context): Code | undefined {
  const { resumable } = context.at;
  if (!fn.body || fn.generator) return undefined;
  // A route's loader follows no signals, and owns no view.
  const body = resumable && !resumesAsLoader(resumable, context.scopes) ? resumable : undefined;
  return emitRowHandler(fn, context) ?? (body && emitContinuation(fn, body, context));
}
