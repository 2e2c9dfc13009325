import type { ESTree } from "vite";
import type { Jsx, Node } from "../analyse/ast.ts";
import { isKnownComponent } from "../analyse/components.ts";
import { isShownRepeatedly } from "../analyse/shown-variables.ts";
import { readChildren, readTag, type Tag } from "../analyse/tags.ts";
import { describeElement } from "../analyse/template.ts";
import { type Code, join, js, quote } from "../code.ts";
import { emitAdoptable } from "./adoptable.ts";
import { asExpression, asFunction, type Built, thunk } from "./built.ts";
import { emitChildList } from "./children.ts";
import type { Context } from "./context.ts";
import { emitElement } from "./element.ts";
import { emitKeptView } from "./kept-view.ts";
import { guarded } from "./live-names.ts";
import { emitMarkup } from "./markup.ts";
import { parenthesised, printTracked, tracked } from "./print.ts";
import { emitPropExpression, emitProps } from "./props.ts";
import { watchTry, withValuesNow } from "./values-now.ts";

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
  const isComponent = isKnownComponent(name, context.scopes);
  const scope = context.file.scopeAttributes.get(tag.node);
  const call = (value: Code, props: Code): Code => {
    if (isComponent) return context.call("build", value, props);
    return scope
      ? context.call("scopedTag", value, props, quote(scope))
      : context.call("anyTag", value, props);
  };
  const emit = (value: string): Built =>
    withFlags(tag, context, () => {
      const { setup, value: props } = emitProps(tag.attributes, tag.children, context);
      return {
        setup,
        value: [{ origin: tag.node.start }, call([{ origin: name.start }, value], props)],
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

/** A description of a view, declared in `hoistTo` if that is given. */
export function describeView(built: Built, hoistTo: Code[] | undefined, context: Context): Code {
  const code = context.call("blueprint", asFunction(built));
  return hoistTo ? context.declare(hoistTo, "view", code) : code;
}

/** In development, remembers where JSX that is a value was built. */
export function noteBuilt(node: Node, built: Built, context: Context): Built {
  return context.development
    ? { setup: [], value: context.call("noteBuilt", context.place(node), asFunction(built)) }
    : built;
}

function emitValue(node: Jsx, context: Context): Built {
  const { prop, run } = context.at;
  const view = context.with({ run: undefined }, () => emitJsx(node, context));
  if (prop) return { setup: [], value: describeView(view, prop.hoistTo, context) };
  const built = noteBuilt(node, watchTry(node, view, context), context);
  return run ? { setup: [], value: js`${run}(${asFunction(built)})` } : built;
}

/** JSX as a part of ordinary code. */
export function emitJsxExpression(node: Jsx, context: Context): Code {
  if (context.at.forKey) return "true";
  // A node can be in one place only, so such JSX is built in each, as that of a prop is.
  const prop =
    context.at.prop ?? (isShownRepeatedly(node, context.scopes) ? { hoistTo: undefined } : undefined);
  const code = context.with({ prop }, () =>
    context.at.unit
      ? emitKeptView(node, context)
      : asExpression(withValuesNow(node, context, () => emitValue(node, context))),
  );
  return node.parent!.type === "ExpressionStatement" ? parenthesised(node, code) : code;
}
