import type { ESTree } from "vite";
import { contains, encloses, enclosingFunction, type Node, wrapped } from "../analyse/ast.ts";
import { type Binding, isAssigned, type Name } from "../analyse/scopes.ts";
import { type Code, js, member, propertyKey } from "../code.ts";
import { type Built, thunk } from "./built.ts";
import type { Context, Live } from "./context.ts";
import { parenthesised, print, tracked } from "./print.ts";
import { emitPropExpression } from "./props.ts";

/** A use of a destructured prop, a row's item or a name derived from those. */
export function emitLiveName(node: Name, context: Context): Code | undefined {
  const live = context.liveOf(node);
  if (!live) return undefined;
  if (isAssigned(node)) throw context.file.error(node.start, "assign-to-live", node.name);
  if (node.parent!.type === "Property" && node.parent!.shorthand)
    return `${propertyKey(node.name)}: ${live.read}`;
  const outer = wrapped(node);
  const parent = outer.parent!;
  const isCallee =
    parent.type === "CallExpression" ? parent.callee === outer : parent.type === "TaggedTemplateExpression";
  // A plain call has no `this`, and functions such as `fetch` insist on that.
  return isCallee ? parenthesised(node, `0, ${live.read}`) : live.read;
}

/** Statements are made late, when all the names that they may mention are known to be live. */
export type Pending = (statements: Code[]) => void;

/** What a pattern is applied to: props, data inside a prop, or a row's data. */
type Subject = "props" | "prop" | "row";

/** Declares a cell that follows an expression. */
export function follow(
  hint: string,
  context: Context,
  pending: Pending[],
  read: (setup: Code[]) => Code,
): Live {
  const cell = context.fresh(hint);
  pending.push((statements) => {
    const value = tracked(read(statements), context);
    statements.push(js`const ${cell} = ${context.call("cell", thunk(value))};`);
  });
  return { read: `${cell}.value`, cell };
}

const hintOf = (pattern: Node): string => (pattern.type === "Identifier" ? pattern.name : "part");

function bindObject(
  pattern: ESTree.ObjectPattern,
  source: Live,
  subject: Subject,
  context: Context,
  pending: Pending[],
): void {
  const keyOf = ({ computed, key }: ESTree.BindingProperty): Code =>
    computed ? js`[${print(key, context)}]` : { start: key.start, end: key.end };
  const inner = subject === "row" ? "row" : "prop";

  for (const property of pattern.properties) {
    if (property.type === "RestElement") {
      const others = pattern.properties.filter((other) => other.type === "Property");
      const rest = (): Code => {
        const omitted = others.map((other) => js`${keyOf(other)}: ${context.fresh("omitted")}, `);
        const name = context.fresh("rest");
        return js`(({ ${omitted}...${name} }) => ${name})(${source.read})`;
      };
      const { name } = property.argument as Name;
      if (subject === "props")
        pending.push((out) => out.push(js`const ${name} = ${context.call("spreadProps", thunk(rest()))};`));
      else bindPattern(property.argument, follow(name, context, pending, rest), inner, context, pending);
      continue;
    }

    const { key, computed, value } = property;
    let field: Live;
    if (computed) {
      field = follow(hintOf(value), context, pending, () => js`${source.read}${keyOf(property)}`);
    } else {
      const read = member(
        source.read,
        key.type === "Identifier" ? key.name : String((key as ESTree.StringLiteral).value),
      );
      // Its own cell spares the readers of a field when only the object around it is replaced.
      field =
        subject === "prop" && value.type === "Identifier"
          ? follow(value.name, context, pending, () => read)
          : { read };
    }
    bindPattern(value, field, inner, context, pending);
  }
}

/** Makes each name in a pattern live, as a part of `source`. */
export function bindPattern(
  pattern: Node,
  source: Live,
  subject: Subject,
  context: Context,
  pending: Pending[],
): void {
  if (pattern.type === "Identifier") {
    context.at.live.set(context.scopes.bindings.get(pattern)!, source);
  } else if (pattern.type === "ObjectPattern") {
    bindObject(pattern as ESTree.ObjectPattern, source, subject, context, pending);
  } else if (pattern.type === "AssignmentPattern") {
    const read = (setup: Code[]): Code =>
      js`${source.read} === undefined ? ${emitPropExpression(pattern.right, setup, context)} : ${source.read}`;
    bindPattern(
      pattern.left,
      follow(hintOf(pattern.left), context, pending, read),
      subject,
      context,
      pending,
    );
  } else if (pattern.type === "ArrayPattern") {
    const items = follow("items", context, pending, () => `[...${source.read}]`).read;
    (pattern.elements as (Node | null)[]).forEach((element, index) => {
      if (!element) return;
      const isRest = element.type === "RestElement";
      const read = isRest ? `${items}.slice(${index})` : `${items}[${index}]`;
      const part =
        isRest || subject !== "row" ? follow(hintOf(element), context, pending, () => read) : { read };
      bindPattern(isRest ? element.argument : element, part, subject, context, pending);
    });
  }
}

export function flushPending(pending: Pending[]): Code[] {
  const statements: Code[] = [];
  for (const emit of pending) emit(statements);
  return statements;
}

/**
 * Emits a view that exists only while `guards` hold. A live name that they test, and that a handler or cleanup
 * in the view reads, gets a cell that goes with the view, so it stays as it last was when the guard turns.
 */
export function guarded(guards: Node[], view: Node, context: Context, emit: () => Built): Built {
  const pinned = new Set<Binding>();
  for (const guard of guards) {
    contains(guard, (node) => {
      const binding = context.liveOf(node) && context.scopes.bindings.get(node)!;
      const isLate = (use: Node): boolean => encloses(view, use) && encloses(view, enclosingFunction(use)!);
      if (binding?.references.some(isLate)) pinned.add(binding);
      return false;
    });
  }
  if (!pinned.size) return emit();

  const live = new Map(context.at.live);
  const pending: Pending[] = [];
  for (const binding of pinned) {
    const { read } = live.get(binding)!;
    live.set(
      binding,
      follow(binding.name, context, pending, () => read),
    );
  }
  const pins = flushPending(pending);
  const { setup, value } = context.with({ live }, emit);
  return { setup: [...pins, ...setup], value };
}
