import type { ESTree } from "vite";
import {
  type FunctionNode,
  isFunction,
  isTypeOnly,
  type Node,
  parametersOf,
  returnsIn,
} from "../analyse/ast.ts";
import { type Body, changesAnything, planBody } from "../analyse/body/plan.ts";
import { takesProps } from "../analyse/body/treatment.ts";
import { holdsState } from "../analyse/flow/changes.ts";
import { functionName } from "../analyse/function-uses.ts";
import { ownStateReads } from "../analyse/own-state.ts";
import { declaredBy, isAssigned } from "../analyse/names.ts";
import { type Code, join, js } from "../code.ts";
import { afterParameters, bindProps, emitBody, propsOf, shadowsDefaults } from "./body.ts";
import { asBlock, block } from "./built.ts";
import type { Context, Replacement } from "./context.ts";
import { noteComponent } from "./inspection.ts";
import { bindPattern, flushPending, type Pending } from "./live-names.ts";
import { print } from "./print.ts";
import { emitResult, replaceReturns } from "./result.ts";
import { generator } from "./resumable.ts";
import { markOf } from "./statements.ts";

/** What comes after a function's name. */
export interface FunctionParts {
  parameters: Code;
  body: Code;
}

/** Keeps `const { a, b } = props` live, as if it had been written among the parameters. */
function replaceDestructuring(statement: Node, fn: FunctionNode, context: Context): Replacement | undefined {
  const props = propsOf(fn, context);
  const isOfProps = (declarator: Node): boolean => takesProps(declarator, props, context.scopes);
  if (statement.type !== "VariableDeclaration" || !statement.declarations.some(isOfProps)) return undefined;

  const pending: Pending[] = [];
  for (const declarator of statement.declarations) {
    if (isOfProps(declarator)) bindProps(declarator.id, props!, fn, context, pending);
    else pending.push((out) => out.push(js`${statement.kind} ${print(declarator, context)};`));
  }
  return { emit: () => [";", join(flushPending(pending), "\n")] };
}

/** A block that stays as it is written, but for what it returns. */
function emitAsWritten(
  body: ESTree.BlockStatement | ESTree.FunctionBody,
  fn: FunctionNode,
  prologue: Code[],
  context: Context,
): Code {
  const replaced = replaceReturns(returnsIn(body), fn, context);
  for (const statement of body.body) {
    const replacement = replaceDestructuring(statement, fn, context);
    if (replacement) replaced.set(statement, replacement);
  }

  const statements: Code[] = [];
  let copied = body.start + 1;
  context.replacing(replaced, () => {
    for (const statement of body.body.filter((one) => !isTypeOnly(one))) {
      statements.push({ start: copied, end: statement.start });
      if (!fn.async && !isFunction(statement))
        statements.push(markOf(statement, context).map((mark) => [mark, " "]));
      statements.push(print(statement, context));
      copied = statement.end;
    }
  });
  statements.push({ start: copied, end: body.end });

  if (!shadowsDefaults(fn, context)) return ["{", prologue.map((statement) => ["\n", statement]), statements];
  const inner = fn.async
    ? js`yield* (${generator(fn, "", ["{", statements])})()`
    : js`(() => {${statements})()`;
  return asBlock({ setup: prologue, value: inner });
}

function emitStatements(fn: FunctionNode, plan: Body | undefined, prologue: Code[], context: Context): Code {
  const node = fn.body!;
  if (plan && changesAnything(plan))
    return asBlock(
      afterParameters(prologue, emitBody(plan, { kind: "component", fn, node }, context), fn, context),
    );
  if (node.type === "BlockStatement") return emitAsWritten(node, fn, prologue, context);
  const { setup, value } = emitResult(node, fn, context);
  return asBlock({ setup: [...prologue, ...setup], value });
}

/** An async body runs again as a whole, so a prop that it assigns to is simply a variable of the run. */
function copyAssignedProps(props: Node, prologue: Code[], context: Context): void {
  for (const id of declaredBy(props)) {
    const variable = context.scopes.bindings.get(id)!;
    const live = context.at.live.get(variable);
    if (!live || !variable.references.some(isAssigned) || holdsState(variable, context.scopes)) continue;
    prologue.push(`let ${variable.name} = ${live.read};`);
    context.at.live.delete(variable);
  }
}

const followsParameter = ({ steps, outcome }: Body): boolean =>
  [...steps, ...(outcome.kind === "choice" ? [outcome.step] : [])].some(
    ({ treatment, parameters }) => treatment === "follow" && parameters.length,
  ) ||
  (outcome.kind !== "view" && followsParameter(outcome.kind === "if" ? outcome.whenFalse : outcome.rest));

function emitParts(fn: FunctionNode, context: Context): FunctionParts {
  const [first, ...others] = parametersOf(fn);
  const props = first?.type === "AssignmentPattern" ? first.left : first;
  const isLive = props?.type === "ObjectPattern" || props?.type === "Identifier";
  const plan = fn.async ? undefined : planBody(fn, "component", isLive ? [props] : [], context.scopes);

  const pending: Pending[] = [];
  let parameter: Code = props ? { start: props.start, end: props.end } : "";
  if (props?.type === "ObjectPattern" || (plan && followsParameter(plan))) {
    parameter = context.fresh("props");
    bindPattern(props, { read: parameter }, "props", context, pending);
  }
  const prologue = [...noteComponent(fn, context), ...flushPending(pending)];
  if (fn.async && props) copyAssignedProps(props, prologue, context);

  const ownReads = new Map<Node, Replacement>();
  for (const use of fn.async && context.development ? ownStateReads(fn, context.scopes) : []) {
    const { start, end } = use;
    ownReads.set(use, { emit: () => context.call("readOwnState", { start, end }, context.place(use)) });
  }
  let body = context.replacing(ownReads, () => emitStatements(fn, plan, prologue, context));

  if (fn.async) {
    const name = functionName(fn, context.scopes);
    const outer = context.fresh("props");
    const place = context.place(fn, name ? `<${name}>` : "The async component");
    const view = context.call(
      "asyncComponent",
      outer,
      generator(fn, parameter, body),
      place,
      context.site(fn),
    );
    body = block([js`return ${view};`]);
    parameter = outer;
  }
  const fallback = first?.type === "AssignmentPattern" ? js` = ${print(first.right, context)}` : "";
  return {
    parameters: join([[parameter, fallback], ...others.map((other) => print(other, context))], ", "),
    body,
  };
}

export function emitComponent(fn: FunctionNode, context: Context): FunctionParts {
  const inside = { live: new Map(context.at.live), prop: undefined, resumable: fn.async ? fn : undefined };
  return context.isolated(() => context.with(inside, () => emitParts(fn, context)));
}
