import type { ESTree } from "vite";
import { type Node, unwrap } from "../analyse/ast.ts";
import { changesAt } from "../analyse/flow/changes.ts";
import type { Name } from "../analyse/names.ts";
import { isShownUse, isShownVariable, shownPart } from "../analyse/shown-variables.ts";
import { type Code, js, propertyKey } from "../code.ts";
import { thunk } from "./built.ts";
import type { Context } from "./context.ts";
import { printInside } from "./print.ts";

// In development, a view says when it shows an old value of a `let`, an array or an object that a handler has changed.

function isWatched(name: Node, { development, target, scopes }: Context): boolean {
  const variable = development && target !== "server" && scopes.bindings.get(name);
  return !!variable && isShownVariable(variable, scopes);
}

export function emitShownVariable(use: Name, context: Context): Code | undefined {
  if (!isWatched(use, context) || !isShownUse(use) || context.at.once) return undefined;
  const part = shownPart(use, context.scopes);
  const place = context.place(use, `\`${(part?.path ?? [use.name]).join(".")}\``);
  const read = part
    ? context.call("showPart", use.name, thunk(part.path.join("?.")), String(part.isWalked), place)
    : context.call("showVariable", thunk(use.name), place);
  return (use.parent as ESTree.ObjectProperty).shorthand ? js`${propertyKey(use.name)}: ${read}` : read;
}

/** Whether an assignment's target, or a call, changes what a view shows. */
function changesShown(node: Node, context: Context): boolean {
  if (!context.development || context.target === "server") return false;
  const { scopes } = context;
  return changesAt(node, scopes).some(({ variables }) =>
    [...variables].some((variable) => isShownVariable(variable, scopes)),
  );
}

/** The code that assigns to `target`, with the check if that needs one. */
export const noteAssignment = (target: Node, code: Code, context: Context): Code =>
  changesShown(unwrap(target), context) ? context.call("noteAssignment", code) : code;

/** An assignment or a call, with the check if it needs one. */
export function emitChange(
  node: ESTree.AssignmentExpression | ESTree.UpdateExpression | ESTree.CallExpression,
  context: Context,
): Code | undefined {
  const target = node.type === "AssignmentExpression" ? node.left : "argument" in node ? node.argument : node;
  // A call around a link of an optional chain would end the chain there.
  const isInChain = node.type === "CallExpression" && node.parent!.type === "MemberExpression";
  if (isInChain || !changesShown(unwrap(target), context)) return undefined;
  return context.call("noteAssignment", printInside(node, context));
}
