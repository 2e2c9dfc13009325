import type { ESTree } from "vite";
import {
  encloses,
  enclosingFunction,
  type FunctionNode,
  isFunction,
  methodName,
  type Node,
  resultsOf,
  unwrap,
  wrapped,
} from "../ast.ts";
import { memoised } from "../memoised.ts";
import { isAssigned } from "../names.ts";
import type { Binding, Scopes } from "../scopes.ts";
import { COMPUTES, COPIES, PICKS } from "./known-calls.ts";
import { isCalledAtOnce } from "./timing.ts";

/** Past this many fields into an object, a trace is going round in a circle. */
const MAX_DEPTH = 6;

/**
 * Where an object may have come from, so that a change to it can be laid at the right variables. In each step,
 * `depth` says how many fields or items below the expression the object is.
 */
export class Origins {
  /** The variables through which it can be reached. */
  holders = new Set<Binding>();
  /** Those whose own value made it, by a literal, a copy or a call. */
  makers = new Set<Binding>();
  /** Those that were given it by their function's caller. */
  parameters = new Set<Binding>();
  /** Whether it may be the result of a call that cannot be seen into. */
  fromCall = false;
  /** Whether it may be an import's or a global's. */
  fromOutside = false;
  private scopes: Scopes;
  private seen = new Map<Binding, Set<number>>();

  constructor(object: Node, scopes: Scopes, depth = 0) {
    this.scopes = scopes;
    this.trace(object, depth, undefined);
  }

  /** Whether it is certain to have been made by code in sight. */
  get isFresh(): boolean {
    return !this.fromCall && !this.fromOutside && !this.parameters.size;
  }

  private trace(expression: Node | null | undefined, depth: number, holder: Binding | undefined): void {
    const node = expression && unwrap(expression);
    if (!node || depth > MAX_DEPTH) return;
    const trace = (inner: Node, innerDepth = depth): void => this.trace(inner, innerDepth, holder);
    switch (node.type) {
      case "Identifier":
        return this.traceName(node, depth);
      case "ChainExpression":
        return trace(node.expression);
      case "MemberExpression":
        return trace(node.object, depth + 1);
      case "ConditionalExpression":
        return [node.consequent, node.alternate].forEach((branch) => trace(branch));
      case "LogicalExpression":
      case "AssignmentExpression":
        return [node.left, node.right].forEach((side) => trace(side));
      case "SequenceExpression":
        return trace(node.expressions.at(-1)!);
      case "ArrayExpression":
        return this.traceContainer(node.elements, depth, holder);
      case "ObjectExpression": {
        const values = node.properties.map((one) => (one.type === "Property" ? one.value : one));
        return this.traceContainer(values, depth, holder);
      }
      case "CallExpression":
      case "NewExpression":
        return this.traceCall(node, depth, holder);
      default:
        if (!/Literal$|(Binary|Unary|Update|Function)Expression$/.test(node.type)) this.madeByCall(holder);
    }
  }

  private traceContainer(items: (Node | null)[], depth: number, holder: Binding | undefined): void {
    if (!depth) return this.traceCopy([], depth, holder);
    for (const item of items) {
      if (item?.type === "SpreadElement") this.trace(item.argument, depth, holder);
      else this.trace(item, depth - 1, holder);
    }
  }

  /** A new container, which shares its items with `sources`. */
  private traceCopy(sources: Node[], depth: number, holder: Binding | undefined): void {
    if (depth && sources.length) for (const source of sources) this.trace(source, depth, holder);
    else if (holder) this.makers.add(holder);
  }

  private madeByCall(holder: Binding | undefined): void {
    this.fromCall = true;
    if (holder) this.makers.add(holder);
  }

  private traceCall(
    call: ESTree.CallExpression | ESTree.NewExpression,
    depth: number,
    holder: Binding | undefined,
  ): void {
    const callee = unwrap(call.callee);
    const method = methodName(callee);
    const receiver = callee.type === "MemberExpression" ? callee.object : callee;
    const [first, second] = call.arguments as Node[];
    const mapper = method === "from" ? second : /^(flatM|m)ap$/.test(method ?? "") ? first : undefined;
    const global = this.scopes.globalName(receiver);

    if (mapper && isFunction(mapper)) {
      const itemDepth = method === "flatMap" && depth ? depth + 1 : depth;
      this.traceContainer(resultsOf(mapper), itemDepth, holder);
    } else if (COMPUTES.has(global)) {
      const sharesItems = /^(Array|Map|Object|Set)$/.test(global!);
      if (method === "assign" || method === "freeze") this.trace(first, depth, holder);
      else this.traceCopy(first && sharesItems ? [first] : [], depth, holder);
    } else if (COPIES.has(method) || mapper) {
      this.traceCopy(method === "concat" ? [receiver, ...call.arguments] : [receiver], depth, holder);
    } else if (PICKS.has(method)) {
      this.trace(receiver, depth + 1, holder);
    } else if (/^(sort|reverse|fill)$/.test(method ?? "")) {
      this.trace(receiver, depth, holder);
    } else if (method === "reduce" && second) {
      this.trace(second, depth, holder);
    } else if (this.givesFresh(callee, depth)) {
      this.traceCopy([], 0, holder);
    } else {
      this.madeByCall(holder);
    }
  }

  /** Whether it names a function of this file that returns a container of its own making. */
  private givesFresh(callee: Node, depth: number): boolean {
    const fn = this.scopes.bindings.get(callee)?.value;
    return !depth && isFunction(fn) && returnsFresh(fn, this.scopes);
  }

  private traceName(name: Node, depth: number): void {
    const binding = this.scopes.bindings.get(name);
    if (!binding || binding.kind === "import") {
      this.fromOutside ||= this.scopes.globalName(name) !== "undefined";
      return;
    }
    const depths = this.seen.get(binding) ?? new Set();
    if (depths.has(depth)) return;
    this.seen.set(binding, depths.add(depth));
    this.holders.add(binding);

    const { targets, stored } = writesTo(binding, this.scopes);
    if (!isReplacedBefore(binding, targets, name)) this.traceTarget(binding.id, depth, binding);
    for (const target of targets) this.traceTarget(target, depth, binding);
    if (depth) this.traceContainer(stored, depth, binding);
  }

  /** Follows a name, perhaps in a pattern, to what is assigned to it. */
  private traceTarget(target: Node, depth: number, holder: Binding): void {
    const parent = wrapped(target).parent!;
    if (parent.type === "AssignmentPattern") this.trace(parent.right, depth, holder);
    if (parent.type === "RestElement" && !depth && holder.kind !== "parameter") {
      this.makers.add(holder);
    } else if (/^(AssignmentPattern|Property|VariableDeclaration)$/.test(parent.type)) {
      this.traceTarget(parent, depth, holder);
    } else if (parent.type === "RestElement") {
      this.traceTarget(isFunction(parent.parent) ? parent : parent.parent!, depth, holder);
    } else if (parent.type === "ObjectPattern" || parent.type === "ArrayPattern") {
      this.traceTarget(parent, depth + 1, holder);
    } else if (parent.type === "VariableDeclarator") {
      if (parent.init) this.trace(parent.init, depth, holder);
      else this.traceTarget(parent, depth, holder);
    } else if (parent.type === "AssignmentExpression") {
      this.trace(parent.right, depth, holder);
    } else if (parent.type === "ForOfStatement") {
      this.trace(parent.right, depth + 1, holder);
    } else if (isFunction(parent) && holder.kind === "parameter") {
      this.traceParameter(parent, (parent.params as Node[]).indexOf(target), depth, holder);
    } else if (/^(Function|Class|Catch)/.test(parent.type)) {
      this.fromOutside = true;
    }
  }

  private traceParameter(fn: FunctionNode, position: number, depth: number, holder: Binding): void {
    const call = wrapped(fn).parent as ESTree.CallExpression;
    const callee = isCalledAtOnce(fn) && unwrap(call.callee);
    if (!callee) this.parameters.add(holder);
    else if (callee.type !== "MemberExpression") this.trace(call.arguments[position], depth, holder);
    else if (!position && methodName(callee)!.startsWith("reduce") && call.arguments[1])
      this.trace(call.arguments[1], depth, holder);
    else this.trace(methodName(callee) === "from" ? call.arguments[0] : callee.object, depth + 1, holder);
  }
}

const returnsFresh = memoised((fn: FunctionNode, scopes): boolean => {
  const isFresh = (result: Node): boolean => {
    const origins = new Origins(result, scopes);
    return origins.isFresh && [...origins.holders].every(({ id }) => encloses(fn, id));
  };
  return !fn.async && !fn.generator && resultsOf(fn).every(isFresh);
}, false);

/** The uses of a variable that assign to it, and the values that others store in it. A large view has many uses. */
const writesTo = memoised(({ references }: Binding): { targets: Node[]; stored: Node[] } => ({
  targets: references.filter(isAssigned),
  stored: references.filter((use) => !isAssigned(use)).flatMap(putInto),
}));

/** Whether a parameter has certainly been given another value by this use: `items = [...items]`. */
function isReplacedBefore({ kind, id }: Binding, targets: Node[], use: Node): boolean {
  const replaces = (target: Node): boolean => {
    const assignment = target.parent!;
    if (assignment.type !== "AssignmentExpression" || assignment.operator !== "=") return false;
    const isUnconditional = assignment.parent!.parent === enclosingFunction(id)?.body;
    return assignment.left === target && isUnconditional && assignment.end <= use.start;
  };
  return kind === "parameter" && targets.some(replaces);
}

/** What this use of a container stores in it: `list.push(item)`, `groups[key] = item`. */
function putInto(use: Node): Node[] {
  const member = wrapped(use).parent!;
  if (member.type !== "MemberExpression" || !encloses(member.object, use)) return [];
  const parent = wrapped(member).parent!;
  if (parent.type === "AssignmentExpression" && parent.left === member) return [parent.right];
  if (parent.type !== "CallExpression" || parent.callee !== member) return [];
  const method = methodName(member) ?? "";
  if (method === "set") return parent.arguments.slice(1);
  return /^(add|push|splice|unshift)$/.test(method) ? parent.arguments : [];
}
