import type { ESTree } from "vite";
import { contains, enclosingFunction, type FunctionNode, type Node } from "../analyse/ast.ts";
import { type Code, join, js } from "../code.ts";
import { block } from "./built.ts";
import type { Context } from "./context.ts";
import { parenthesised, print, printInside, printValue } from "./print.ts";

// An async component or loader becomes a generator. The runtime then calls each step itself, with the right
// owner and tracking, where `await` would resume it with neither.

const isInResumable = (node: Node, { at }: Context): boolean =>
  !!at.resumable && enclosingFunction(node) === at.resumable;

function emitForAwait(loop: ESTree.ForOfStatement, labels: Code, context: Context): Code {
  const setup: Code[] = [];
  const iterator = context.declare(
    setup,
    "iterator",
    context.call("asyncIterator", printValue(loop.right, context)),
  );
  const step = context.fresh("step");
  const assignment = js`${print(loop.left, context)} = ${step}.value`;
  const body = block([
    loop.left.type === "VariableDeclaration" ? js`${assignment};` : js`(${assignment});`,
    print(loop.body, context),
  ]);
  const repeat = js`${labels}for (let ${step}; !(${step} = yield ${iterator}.next()).done; ) ${body}`;
  return block([...setup, js`try { ${repeat} } finally { yield ${iterator}.return(); }`]);
}

/** Rewrites the ways to pause, where they are in a function that becomes a generator. */
export function emitPause(node: Node, context: Context): Code | undefined {
  if (node.type === "AwaitExpression") {
    return isInResumable(node, context)
      ? parenthesised(node, js`yield ${print(node.argument, context)}`)
      : undefined;
  }
  if (node.type === "VariableDeclaration") {
    if (node.kind === "await using" && isInResumable(node, context))
      throw context.file.error(node.start, "await-using");
    return undefined;
  }
  // A label has to stay on the loop itself, for `continue` to find it.
  let loop = node as ESTree.Statement;
  while (loop.type === "LabeledStatement") loop = loop.body;
  if (loop.type !== "ForOfStatement" || !loop.await || !isInResumable(loop, context)) return undefined;
  return emitForAwait(loop, { start: node.start, end: loop.start }, context);
}

/** A generator function with the `this` that the async function had. */
export function generator(fn: FunctionNode, parameters: Code, body: Code): Code {
  const usesThis = contains(fn.body!, ({ type }) => type === "ThisExpression", true);
  return js`function* (${parameters}) ${body}${usesThis ? ".bind(this)" : ""}`;
}

function printAsBlock(body: Node, context: Context): Code {
  const code = print(body, context);
  return body.type === "BlockStatement" ? code : block([js`return ${code};`]);
}

export function emitLoader(fn: FunctionNode, context: Context): Code {
  const body = printAsBlock(fn.body!, context);
  const parameters = join(
    fn.params.map((parameter) => print(parameter, context)),
    ", ",
  );
  return generator(fn, parameters, body);
}

/** Only its body is replaced, so that it keeps its name, its hoisting and its other callers. */
export function emitRouteLoader(fn: FunctionNode, context: Context): Code {
  const own = context.with({ resumable: fn }, () => printAsBlock(fn.body!, context));
  const code = block([js`return ${context.call("asyncLoader", generator(fn, "", own))}();`]);
  return context.replacing(new Map([[fn.body!, { emit: () => code }]]), () => printInside(fn, context));
}
