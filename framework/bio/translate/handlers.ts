import { isFunction, isJsx, literalOf, type Node, unwrap } from "../../compiler/analyse/ast.ts";
import { type Code, js } from "../../compiler/code.ts";
import type { SourceFile } from "../../compiler/source-file.ts";
import type { Flag } from "./flags.ts";
import { Snippet } from "./snippet.ts";
import { standIn } from "./spans.ts";
import type { View } from "./view.ts";

const PARAMETERS: Record<string, string[]> = { catch: ["event", "retry"], finally: [] };

const parametersOf = ({ kind }: Flag): string[] => PARAMETERS[kind] ?? ["event"];

const headOf = (flag: Flag, { awaits }: Snippet, prefix = ""): Code => {
  const parameters = parametersOf(flag).map((name) => prefix + name);
  return standIn(flag.name, `${awaits ? "async " : ""}(${parameters.join(", ")}) =>`);
};

const isName = (node: Node): boolean =>
  node.type === "Identifier" ||
  node.type === "MemberExpression" ||
  (node.type === "ChainExpression" && isName(node.expression));

/** What a choice may come to. The left of `&&` is only its test. */
function outcomesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node.type !== "LogicalExpression") return [node];
  return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap(outcomesOf);
}

/** Under `--for(event of events)`, nobody could tell which `event` the code means. */
function refuseHidden(flag: Flag, { freeNames }: Snippet, loopNames: string[], file: SourceFile): void {
  const hidden = parametersOf(flag).find((name) => freeNames.has(name) && loopNames.includes(name));
  if (!hidden) return;
  const fix = `Its own \`${hidden}\` hides that of the \`--for\`: rename the loop's variable.`;
  throw file.error(flag.start, "bio-bad-flag", flag.name.text, fix);
}

/** The function for code that would do nothing as a statement: a handler, a choice of them, or an error's view. */
function translateValue(flag: Flag, { instance, loopNames }: View): Code | undefined {
  let snippet: Snippet;
  try {
    snippet = instance.parse(flag.value!);
  } catch {
    // As statements it either parses, or is reported then.
    return undefined;
  }
  const { expression, freeNames } = snippet;
  const outcomes = outcomesOf(expression);
  const code = (): Code => instance.expression(flag.value!);
  if (isFunction(expression) || expression.type === "ObjectExpression") return code();

  refuseHidden(flag, snippet, loopNames, instance.module.file);
  const seesParameter = parametersOf(flag).some((name) => freeNames.has(name));
  const isIdle = outcomes.every((one) => isName(one) || isFunction(one) || literalOf(one));
  if (flag.kind === "catch") {
    if (
      !isIdle &&
      !outcomes.some((one) => isJsx(one) || one.type === "TemplateLiteral" || literalOf(one)?.value)
    )
      return undefined;
    return seesParameter ? js`${headOf(flag, snippet)} ${code()}` : code();
  }
  if (!isIdle) return undefined;
  if (isName(expression) && !seesParameter) return code();
  const [event = ""] = parametersOf(flag);
  const type = `((${event && "value: typeof event"}) => unknown) | undefined`;
  return js`${headOf(flag, snippet)} { const ${standIn(flag.value!, "$$chosen")}: ${type} = ${code()} || undefined; $$chosen?.(${event}); }`;
}

function translateCode(flag: Flag, view: View): Code {
  const { instance, script, loopNames } = view;
  const { file } = instance.module;
  const given = translateValue(flag, view);
  if (given) return given;
  const body = new Snippet(file, flag.value!, "statements");
  refuseHidden(flag, body, loopNames, file);
  const names = [...new Set(loopNames)].join(", ");
  // A row that goes by position may have another item by the time that the code goes on.
  if (body.awaits && names)
    return js`${headOf(flag, body)} (async (${names}) => ${script.block(body)})(${names})`;
  return js`${headOf(flag, body)} ${script.block(body)}`;
}

/** The case is written out at each flag that sends it, which gives `event` and `ctx` their types. */
function translateLabel(flag: Flag, { instance, script, loopNames }: View): Code {
  const { body } = script.require(flag.name);
  const own = ["ctx", ...parametersOf(flag)];
  const hidden = loopNames.find((name) => body.freeNames.has(name) && !own.includes(name));
  if (hidden)
    throw instance.module.file.error(
      flag.start,
      "bio-loop-variable",
      flag.name.text.slice("--".length),
      hidden,
    );
  if (!body.freeNames.has("ctx")) return js`${headOf(flag, body)} ${script.block(body)}`;

  // A loop's variable may be called `event`, so `ctx` is made before the case's own names are declared.
  const names = [...new Set(loopNames)].join(", ");
  const declared = own.map((name) => `${name} = $$${name}`).join(", ");
  return js`${headOf(flag, body, "$$")} { const $$ctx = { ${names} }; { const ${declared}; ${script.block(body)} } }`;
}

/** The function for a listener, or for `--then`, `--catch` or `--finally`. */
export const translateHandler = (flag: Flag, view: View): Code =>
  flag.value ? translateCode(flag, view) : translateLabel(flag, view);
