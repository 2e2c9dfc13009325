import { isFunction, type Node, unwrap } from "../analyse/ast.ts";
import type { ListPlan, RowBody } from "../analyse/lists.ts";
import { type Code, js } from "../code.ts";
import { asFunction, type Built, thunk } from "./built.ts";
import { emitChild, emitSlot } from "./children.ts";
import type { Context, RowScope } from "./context.ts";
import { describeView } from "./jsx.ts";
import { emitKeys } from "./list-key.ts";
import { bindPattern, flushPending, follow, guarded, type Pending } from "./live-names.ts";
import { print, printOperand, printValue, tracked } from "./print.ts";
import { emitPropExpression } from "./props.ts";

/** Each `const` follows its expression, and each call is made again when what it read changes. */
function declareStatements({ statements }: RowBody, context: Context, pending: Pending[]): void {
  const keep = (emit: () => Code): unknown => pending.push((out) => out.push(emit()));
  for (const statement of statements) {
    if (statement.type === "VariableDeclaration") {
      for (const declarator of statement.declarations) {
        const { id, init } = declarator;
        if (id.type === "Identifier" && isFunction(unwrap(init!))) {
          keep(() => js`const ${print(declarator, context)};`);
        } else {
          const read = (setup: Code[]): Code => emitPropExpression(init!, setup, context);
          bindPattern(
            id,
            follow(id.type === "Identifier" ? id.name : "value", context, pending, read),
            "row",
            context,
            pending,
          );
        }
      }
    } else if (statement.type === "ExpressionStatement") {
      const { expression } = statement;
      // What is provided inside an effect would end with that effect, and never reach the row.
      const provides =
        expression.type === "CallExpression" && context.scopes.orielImport(expression.callee) === "provide";
      const call = (): Code => printValue(expression, context);
      keep(() => js`${provides ? call() : context.call("watch", thunk(tracked(call(), context)))};`);
    } else {
      keep(() => print(statement, context));
    }
  }
}

function emitRowBody(body: RowBody, callback: Node, context: Context, pending: Pending[] = []): Built {
  declareStatements(body, context, pending);
  const setup = flushPending(pending);
  const { outcome } = body;
  if ("view" in outcome) {
    const view = outcome.view ? emitChild(outcome.view, context) : { setup: [], value: "null" };
    return { setup: [...setup, ...view.setup], value: view.value };
  }
  const [whenTrue, whenFalse] = [outcome.whenTrue, outcome.whenFalse].map((branch) =>
    describeView(
      guarded([outcome.test], callback, context, () => emitRowBody(branch, callback, context)),
      setup,
      context,
    ),
  );
  return {
    setup,
    value: emitSlot(js`${printOperand(outcome.test, context)} ? ${whenTrue} : ${whenFalse}`, context),
  };
}

export function emitList(plan: ListPlan, context: Context): Built {
  const { callback, body } = plan;
  const source = printValue(plan.items, context);
  const items = thunk(tracked(plan.arrayLike ? js`Array.from(${source})` : source, context));
  const outside = context.at.live;
  const { keyOf, key } = emitKeys(plan, context);

  const [item, index] = callback.params as Node[];
  const row = context.fresh("row");
  const position = index && context.fresh("index");
  const scope: RowScope = {
    callback,
    live: outside,
    name: row,
    key,
    beforeList: [],
    beforeRow: [],
    selections: new Map(),
  };
  const view = context.with({ live: new Map(outside), row: scope }, () => {
    const pending: Pending[] = [];
    if (item) bindPattern(item, { read: `${row}.value`, cell: row }, "row", context, pending);
    if (index) bindPattern(index, { read: `${position}.value`, cell: position }, "row", context, pending);
    return emitRowBody(body, callback.body!, context, pending);
  });
  return {
    setup: scope.beforeList,
    value: context.call(
      "list",
      items,
      asFunction(
        { ...view, setup: [...scope.beforeRow, ...view.setup] },
        position ? `${row}, ${position}` : row,
      ),
      keyOf,
      keyOf && context.place(plan.node),
    ),
  };
}
