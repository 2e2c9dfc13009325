import type { ESTree } from "vite";
import { forEachChild, isJsx, type Jsx, type Node, pauses, unwrap } from "../analyse/ast.ts";
import { isKnownComponent } from "../analyse/components.ts";
import { readChildren, readTag, type Tag } from "../analyse/tags.ts";
import { describeElement } from "../analyse/template.ts";
import { type Code, join, js } from "../code.ts";
import { emitAdoptable } from "./adoptable.ts";
import { asExpression, asFunction, type Built, thunk } from "./built.ts";
import { emitChildList } from "./children.ts";
import type { Context } from "./context.ts";
import { emitElement } from "./element.ts";
import { guarded } from "./live-names.ts";
import { emitMarkup } from "./markup.ts";
import { parenthesised, printTracked, printValue, tracked } from "./print.ts";
import { emitPropExpression, emitProps } from "./props.ts";

/** The variable or path that a tag names, and whether it can change. */
function tagExpression(name: ESTree.JSXElementName, context: Context): { code: string; isLive: boolean } {
  if (name.type === "JSXMemberExpression") {
    const isNamespace = context.scopes.bindings.get(name.object)?.from?.name === "*";
    return {
      code: `${tagExpression(name.object, context).code}.${name.property.name}`,
      isLive: !isNamespace,
    };
  }
  const live = context.liveOf(name);
  return { code: live?.read ?? (name as ESTree.JSXIdentifier).name, isLive: !!live };
}

function withFlags(tag: Tag, context: Context, emit: () => Built): Built {
  if (!tag.flags.length) return emit();
  const setup: Code[] = [];
  const readers = tag.flags.map(({ name, value }) => {
    const read = value.expression
      ? tracked(emitPropExpression(value.expression, setup, context), context)
      : printTracked(value, context);
    return js`${name!}: ${thunk(read)}`;
  });
  const { name } = tag.node.openingElement;
  const place = context.place(tag.node, `<${context.file.text.slice(name.start, name.end)}>`);
  return {
    setup,
    value: context.call(
      "boundary",
      js`{ ${join(readers, ", ")} }`,
      asFunction(emit()),
      place,
      context.site(tag.node),
    ),
  };
}

function emitComponentTag(tag: Tag, context: Context): Built {
  const { name } = tag.node.openingElement;
  const { code, isLive } = tagExpression(name, context);
  const helper = isKnownComponent(name, context.scopes) ? "build" : "anyTag";
  const emit = (value: string): Built =>
    withFlags(tag, context, () => {
      const { setup, value: props } = emitProps(tag.attributes, tag.children, context);
      return {
        setup,
        value: [{ origin: tag.node.start }, context.call(helper, [{ origin: name.start }, value], props)],
      };
    });
  if (!isLive) return emit(code);
  const current = context.fresh("Tag");
  return {
    setup: [],
    value: context.call("keyed", thunk(tracked(code, context)), asFunction(emit(current), current)),
  };
}

function emitHost(tag: Tag, context: Context): Built {
  const { setup, value } = emitProps(tag.attributes, tag.children, context);
  return { setup, value: context.call("hostTag", value) };
}

function emitTag(tag: Tag, context: Context): Built {
  const emitters = { browser: emitElement, server: emitMarkup, hydrate: emitAdoptable };
  const emit = (): Built => {
    if (tag.name === "host") return withFlags(tag, context, () => emitHost(tag, context));
    return tag.name
      ? withFlags(tag, context, () => emitters[context.target](describeElement(tag, context.file), context))
      : emitComponentTag(tag, context);
  };
  const key = tag.key?.expression;
  if (!key || context.rowRoots.has(tag.node)) return emit();
  const view = guarded([key], tag.node, context, emit);
  return {
    setup: [],
    value: context.call("keyed", thunk(printTracked(tag.key!, context)), asFunction(view)),
  };
}

/** Code that builds the JSX now. */
export function emitJsx(node: Jsx, context: Context): Built {
  if (node.type === "JSXFragment") {
    return context.with({ prop: undefined }, () => emitChildList(readChildren(node, context.file), context));
  }
  const tag = readTag(node, context.file);
  return context.with({ prop: undefined, once: context.at.once || tag.once }, () => emitTag(tag, context));
}

/** An `await` cannot move into an effect, so the expressions that hold one are evaluated first, and once. */
export function withAwaitedValues(node: Jsx, context: Context, emit: () => Built): Built {
  const awaited: Node[] = [];
  const visit = (part: Node): void => {
    const isHolder = /^JSX(ExpressionContainer|SpreadChild|SpreadAttribute)$/.test(part.parent!.type);
    if (!isHolder || isJsx(unwrap(part))) forEachChild(isHolder ? unwrap(part) : part, visit);
    else if (pauses(part)) awaited.push(part);
  };
  if (pauses(node)) forEachChild(node, visit);
  if (!awaited.length) return emit();

  const values = awaited.map((expression) => printValue(expression, context));
  const names = awaited.map((expression) => {
    const name = context.fresh("awaited");
    context.replacements.set(expression, () => name);
    return name;
  });
  return { setup: [], value: js`(${asFunction(emit(), names.join(", "))})(${join(values, ", ")})` };
}

/** A description of a view, declared in `hoistTo` if that is given. */
export function describeView(built: Built, hoistTo: Code[] | undefined, context: Context): Code {
  const code = context.call("blueprint", asFunction(built));
  return hoistTo ? context.declare(hoistTo, "view", code) : code;
}

/** JSX as a part of ordinary code. */
export function emitJsxExpression(node: Jsx, context: Context): Code {
  const { prop } = context.at;
  const built = withAwaitedValues(node, context, () =>
    prop
      ? { setup: [], value: describeView(emitJsx(node, context), prop.hoistTo, context) }
      : emitJsx(node, context),
  );
  const code = asExpression(built);
  return node.parent!.type === "ExpressionStatement" ? parenthesised(node, code) : code;
}
