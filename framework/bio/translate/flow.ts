import { MAX_DEPTH } from "../../compiler/analyse/scopes.ts";
import { type Code, js } from "../../compiler/code.ts";
import type { Markup, Piece } from "../parse/tree.ts";
import { translateAttribute } from "./attributes.ts";
import { attributeOf, flagOf, readTag, type Tag, without } from "./flags.ts";
import { readLoop } from "./loop.ts";
import { isBlank, isElement } from "./sections.ts";
import { standIn } from "./spans.ts";
import { notARoute, translateRaw, translateTag } from "./tags.ts";
import type { View } from "./view.ts";

/** Braces and angle brackets are syntax in JSX, which also trims any whitespace that is not an entity. */
function translateText(piece: Piece, { instance, keepsSpace }: View): Code {
  const text = instance.module.textOf(piece).replace(/\r\n?/g, "\n");
  return standIn(
    piece,
    text.replace(keepsSpace ? /[{}<>\n]/g : /[{}<>]/g, (sign) => `&#${sign.charCodeAt(0)};`),
  );
}

/** A tag as an expression, repeated if it has `--for`. */
function translateRepeated(tag: Tag, view: View): Code {
  const { instance } = view;
  const flag = flagOf(tag, "for");
  if (!flag) return translateTag(tag, view);
  const { rows, pattern, names } = readLoop(flag, instance);
  const inner = { ...view, loopNames: [...view.loopNames, ...names] };
  const given = attributeOf(tag, "key");
  const key = given ? translateAttribute(given, instance) : " key={$$key}";
  const test = flagOf(tag, "if");
  let keyed: Code;
  if (test || tag.name.text === "slot") {
    const row = translateTag(without(tag, "key"), inner);
    const fragment = instance.module.use("Fragment");
    keyed = js`<${fragment}${key}>${test ? js`{${instance.value(test.value!)} ? ${row} : null}` : row}</${fragment}>`;
  } else {
    keyed = translateTag({ ...without(tag, "key"), key }, inner);
  }
  return js`${rows}.map((${pattern}) => ${keyed})`;
}

/** A chain of `--if`, `--else-if` and `--else`. */
function translateChain(chain: Tag[], view: View): Code {
  const branches = chain.map((tag) => {
    const test = flagOf(tag, "if", "else-if");
    const branch = translateRepeated(tag, view);
    return test ? js`${view.instance.value(test.value!)} ? ${branch} : ` : branch;
  });
  return js`{${branches}${flagOf(chain.at(-1)!, "else") ? "" : "null"}}`;
}

/** Gathers each chain, without the blank text in it. */
function groupChains(nodes: Markup[], { instance: { module } }: View): (Piece | Tag[])[] {
  const groups: (Piece | Tag[])[] = [];
  let openAt: number | undefined;
  let followsFault = false;
  for (const node of nodes) {
    if (node.type !== "element") {
      groups.push(node);
      if (!isBlank(node, module)) openAt = undefined;
      continue;
    }
    const read = module.faults.attempt(() => readTag(node, module));
    followsFault ||= !read;
    const tag = read ?? { ...node, attributes: [], flags: [] };
    const continues = flagOf(tag, "else", "else-if");
    if (continues) {
      if (openAt === undefined) {
        // The tag with a fault may be the one that was meant to start this chain.
        if (!followsFault)
          module.faults.add(module.file.error(continues.start, "bio-lone-else", continues.name.text));
        continue;
      }
      groups.length = openAt + 1;
      if ((groups[openAt] as Tag[]).push(tag) > MAX_DEPTH)
        throw module.file.error(tag.start, "too-deep", MAX_DEPTH);
      if (continues.kind === "else") openAt = undefined;
    } else {
      openAt = startsChain(tag) ? groups.length : undefined;
      groups.push([tag]);
    }
  }
  return groups;
}

const startsChain = (tag: Tag): boolean => !!flagOf(tag, "if") && !flagOf(tag, "for");

function translateGroup(group: Piece | Tag[], view: View): Code[] {
  if (Array.isArray(group)) {
    const [tag] = group;
    if (startsChain(tag)) return [translateChain(group, view)];
    return [flagOf(tag, "for") ? js`{${translateRepeated(tag, view)}}` : translateTag(tag, view)];
  }
  if (view.isRoutes && isBlank(group, view.instance.module)) return [];
  if (view.isRoutes) throw notARoute(group, view);
  return [group.type === "text" ? translateText(group, view) : js`{${view.instance.expression(group)}}`];
}

/** Markup as the children of a JSX tag. */
export function translateChildren(nodes: Markup[], view: View): Code[] {
  const { instance } = view;
  const isScopedStyle = (node: Markup): boolean => isElement(node, "style") && !view.isInHead;
  for (const node of nodes.filter(isScopedStyle)) {
    const tag = readTag(node as Tag, instance.module);
    if (tag.flags.length) throw instance.module.file.error(tag.flags[0].start, "misplaced-style");
    view.styles.push(translateRaw(without(tag, "scoped"), view, " scoped"));
  }

  const shown = nodes.filter((node) => !isScopedStyle(node));
  return groupChains(shown, view).flatMap(
    (group) => instance.module.faults.attempt(() => translateGroup(group, view)) ?? [],
  );
}
