import type { ESTree } from "vite";
import { type FunctionNode, isJsx, parametersOf, resultsOf } from "../analyse/ast.ts";
import { isResourceLoader, roleOf } from "../analyse/components.ts";
import { bindingOf, isCalledAtOnce, runsLater } from "../analyse/flow/timing.ts";
import { planInlineView } from "../analyse/inline-views.ts";
import { resumesAsLoader } from "../analyse/route-loaders.ts";
import { type Code, join, js } from "../code.ts";
import { emitBody } from "./body.ts";
import { asBlock, block } from "./built.ts";
import { emitClosure } from "./closures.ts";
import { emitComponent, type FunctionParts } from "./component.ts";
import type { Context } from "./context.ts";
import { describeView } from "./jsx.ts";
import { emitKeptFunction } from "./kept-view.ts";
import { print, printInside } from "./print.ts";
import { emitLoader, emitRouteLoader } from "./resumable.ts";

const MAX_EITHER_DEPTH = 3;

const arrow = ({ parameters, body }: FunctionParts): Code => js`(${parameters}) => ${body}`;

/** Both forms of a function that may or may not be a component, and the test that picks one for each call. */
function emitEither(fn: FunctionNode, context: Context): FunctionParts {
  const written = parametersOf(fn);
  const parameters = join(
    written.map((one) => print(one, context)),
    ", ",
  );
  const plain = js`${fn.async ? "async " : ""}${arrow({ parameters, body: print(fn.body!, context) })}`;

  // As many as before, since some callers look at a function's `length`.
  const optional = written.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  const names = written.slice(0, optional < 0 ? undefined : optional).map(() => context.fresh("argument"));
  const rest = context.fresh("others");
  const self = bindingOf(fn, context.scopes)?.name;
  const isTag = context.call("isTagCall", `${names[0] ?? `${rest}[0]`}${self ? ` ?? ${self}` : ""}`);
  const all = [...names, `...${rest}`].join(", ");
  return {
    parameters: all,
    body: block([js`return (${isTag} ? ${arrow(emitComponent(fn, context))} : ${plain})(${all});`]),
  };
}

function emitParts(fn: FunctionNode, context: Context): FunctionParts | undefined {
  const role = roleOf(fn, context.scopes);
  // Each level would double the code again.
  const { eitherDepth = 0 } = context.at;
  if (role === "either" && eitherDepth < MAX_EITHER_DEPTH)
    return context.with({ prop: undefined, eitherDepth: eitherDepth + 1 }, () => emitEither(fn, context));
  if (role) return emitComponent(fn, context);

  const plan = planInlineView(fn, context.scopes);
  if (!plan) return undefined;
  const inside = { live: new Map(context.at.live), prop: undefined };
  const view = context.with(inside, () => emitBody(plan, { kind: "inline", fn, node: fn.body! }, context));
  return {
    parameters: "",
    body: asBlock(context.at.prop ? { setup: [], value: describeView(view, undefined, context) } : view),
  };
}

function inFunction<T>(fn: FunctionNode, context: Context, emit: () => T): T {
  const { at } = context;
  const isArgument = fn.parent!.type === "CallExpression" || !runsLater(fn);
  return context.with(
    {
      // JSX that a callback such as `.map`'s gives to a prop is still JSX in a prop.
      prop: at.prop && isArgument ? { hoistTo: undefined } : undefined,
      once: at.once && isArgument,
      row: undefined,
      unit: runsLater(fn) ? undefined : at.unit,
      run: runsLater(fn) ? undefined : at.run,
    },
    emit,
  );
}

/** Whether it is a function expression that makes a view, and is handed on as a value. */
function isViewValue(fn: FunctionNode, { scopes }: Context): boolean {
  const parent = fn.parent!;
  const isMember = parent.type === "Property" && (parent.method || parent.kind !== "init");
  if (!runsLater(fn) || fn.type === "FunctionDeclaration" || isMember || parent.type === "MethodDefinition")
    return false;
  const isCalledHere = !!bindingOf(fn, scopes)?.references.some(isCalledAtOnce);
  return !isCalledHere && (!!roleOf(fn, scopes) || resultsOf(fn).some(isJsx));
}

export function emitFunction(fn: FunctionNode, context: Context): Code {
  // A component that a unit makes must stay the same function, or each run would start its views afresh.
  if (context.at.unit && isViewValue(fn, context))
    return emitKeptFunction(fn, context, () => emitFunction(fn, context));

  // A unit evaluates such a function itself, with the variables that it changes.
  const isInUnit = !!context.at.unit && !runsLater(fn);
  return inFunction(fn, context, () => {
    const parts = isInUnit ? undefined : emitParts(fn, context);
    if (parts && fn.type === "ArrowFunctionExpression") return arrow(parts);
    if (parts)
      return js`function ${fn.id ? { start: fn.id.start, end: fn.id.end } : ""}(${parts.parameters}) ${parts.body}`;
    if (isResourceLoader(fn, context.scopes))
      return context.with({ resumable: fn }, () => emitLoader(fn, context));
    if (resumesAsLoader(fn, context.scopes)) return emitRouteLoader(fn, context);
    return emitClosure(fn, context) ?? printInside(fn, context);
  });
}

/** An object's method that is a component. Its `async` stands before its name, and must go. */
export function emitMethod(
  { method, computed, key, value }: ESTree.ObjectProperty,
  context: Context,
): Code | undefined {
  const fn = value as FunctionNode;
  if (!method || !roleOf(fn, context.scopes)) return undefined;
  const { parameters, body } = inFunction(fn, context, () => emitParts(fn, context)!);
  return js`${computed ? js`[${print(key, context)}]` : { start: key.start, end: key.end }}(${parameters}) ${body}`;
}
