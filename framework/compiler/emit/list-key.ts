import { contains, type Node, unwrap } from "../analyse/ast.ts";
import type { ListPlan, RowBody } from "../analyse/lists.ts";
import { declaredBy } from "../analyse/scopes.ts";
import { readTag, type Value } from "../analyse/tags.ts";
import { type Code, join, js } from "../code.ts";
import { asExpression, asFunction, type Built } from "./built.ts";
import type { Context } from "./context.ts";
import { print, printOperand, printTracked } from "./print.ts";

/** How a row's key is found: the choices of its callback, with each view replaced by its key. */
type KeyTree =
  | { key: Value | undefined }
  | { test: Node; whenTrue: KeyTree; whenFalse: KeyTree }
  | { statements: RowBody["statements"]; inner: KeyTree };

function choice(test: Node, whenTrue: KeyTree, whenFalse: KeyTree, context: Context): KeyTree {
  if (!("key" in whenTrue && "key" in whenFalse)) return { test, whenTrue, whenFalse };
  const text = (key: Value | undefined): unknown =>
    key?.expression ? context.file.text.slice(key.expression.start, key.expression.end) : JSON.stringify(key);
  return text(whenTrue.key) === text(whenFalse.key) ? whenTrue : { test, whenTrue, whenFalse };
}

function treeOfView(view: Node | null, context: Context): KeyTree {
  const node = view && unwrap(view);
  if (node?.type === "ConditionalExpression") {
    return choice(
      node.test,
      treeOfView(node.consequent, context),
      treeOfView(node.alternate, context),
      context,
    );
  }
  if (node?.type === "LogicalExpression" && node.operator !== "??") {
    const [right, none] = [treeOfView(node.right, context), { key: undefined }];
    return node.operator === "&&"
      ? choice(node.left, right, none, context)
      : choice(node.left, none, right, context);
  }
  if (node?.type !== "JSXElement") return { key: undefined };
  context.rowRoots.add(node);
  return { key: readTag(node, context.file).key };
}

function expressionsOf(tree: KeyTree): Node[] {
  if ("key" in tree) return tree.key?.expression ? [tree.key.expression] : [];
  if ("test" in tree) return [tree.test, ...expressionsOf(tree.whenTrue), ...expressionsOf(tree.whenFalse)];
  return [...tree.statements, ...expressionsOf(tree.inner)];
}

function treeOfBody({ statements, outcome }: RowBody, context: Context): KeyTree {
  const inner =
    "view" in outcome
      ? treeOfView(outcome.view, context)
      : choice(
          outcome.test,
          treeOfBody(outcome.whenTrue, context),
          treeOfBody(outcome.whenFalse, context),
          context,
        );

  // Only the declarations that the key needs are evaluated for it.
  const needed = new Set(expressionsOf(inner));
  for (const user of needed) {
    for (const statement of statements) {
      if (statement.type === "ExpressionStatement") continue;
      const names =
        statement.type === "VariableDeclaration"
          ? statement.declarations.flatMap(({ id }) => declaredBy(id))
          : [statement.id!];
      const declared = names.map((name) => context.scopes.bindings.get(name));
      if (contains(user, (node) => declared.includes(context.scopes.bindings.get(node)), true))
        needed.add(statement);
    }
  }
  const kept = statements.filter((statement) => needed.has(statement));
  return kept.length ? { statements: kept, inner } : inner;
}

function emitTree(tree: KeyTree, index: string, context: Context): Built {
  // A row without a key among rows with one goes by position, under a key that no item will have.
  if ("key" in tree)
    return { setup: [], value: tree.key ? printTracked(tree.key, context) : `"\\0" + ${index}` };
  if ("test" in tree) {
    const [whenTrue, whenFalse] = [tree.whenTrue, tree.whenFalse].map((branch) =>
      asExpression(emitTree(branch, index, context)),
    );
    return { setup: [], value: js`${printOperand(tree.test, context)} ? ${whenTrue} : ${whenFalse}` };
  }
  const setup = tree.statements.map((statement) => js`${print(statement, context)};`);
  return { setup, value: asExpression(emitTree(tree.inner, index, context)) };
}

function emitKeyFunction(tree: KeyTree, { callback }: ListPlan, context: Context): Code {
  return context.with({ row: undefined }, () => {
    const parameters = (callback.params as Node[]).map((parameter) => print(parameter, context));
    if ("key" in tree) return asFunction(emitTree(tree, "", context), join(parameters, ", "));
    const [, given] = callback.params as Node[];
    const index = given?.type === "Identifier" ? given.name : context.fresh("index");
    return asFunction(
      emitTree(tree, index, context),
      js`${parameters[0] ?? context.fresh("item")}, ${index}`,
    );
  });
}

/** The function from an item to its key, if the rows have keys; and the key's expression, if they all share one. */
export function emitKeys(plan: ListPlan, context: Context): { keyOf?: Code; key?: Node | undefined } {
  const tree = treeOfBody(plan.body, context);
  if ("key" in tree && !tree.key) return {};
  const inner = "inner" in tree ? tree.inner : tree;
  return {
    keyOf: emitKeyFunction(tree, plan, context),
    key: "key" in inner ? inner.key?.expression : undefined,
  };
}
