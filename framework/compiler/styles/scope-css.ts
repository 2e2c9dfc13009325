import postcss, { type AtRule, type Container, type Root, type Rule } from "postcss";
import selectors, { type Node, type Pseudo, type Selector } from "postcss-selector-parser";

const isGlobal = (node: Node | undefined): boolean => node?.type === "pseudo" && node.value === ":global";

/** These name an element that the selector has already chosen, or that lies outside the component. */
const isAnchor = (node: Node): boolean =>
  node.type === "nesting" || (node.type === "pseudo" && /^:(host|host-context|scope)$/.test(node.value));

/** No component has these among its own elements. */
const isOfPage = (node: Node): boolean =>
  (node.type === "tag" || node.type === "pseudo") &&
  /^(html|body|:root|::view-transition.*)$/i.test(node.value);

/** Whether a compound starts with `:global(…)`, or with a choice of nothing else. */
const reachesOut = ([first]: Node[]): boolean =>
  isGlobal(first) ||
  (first?.type === "pseudo" &&
    /^:(is|where)$/.test(first.value) &&
    first.nodes.every((choice) => compoundsOf(choice).every(reachesOut)));

/** The runs of simple selectors between combinators. */
function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push([]);
    else if (node.type !== "comment") compounds.at(-1)!.push(node);
  }
  return compounds.filter((compound) => compound.length);
}

/** Only one part of a selector counts towards its specificity, so that the rules keep their order of strength. */
function scopeSelector(selector: Selector, attribute: string, isNested: boolean): void {
  let isCounted = isNested;
  const compounds = compoundsOf(selector);
  for (const compound of compounds) {
    if (reachesOut(compound) || compound.some(isAnchor)) continue;
    // `html.dark p` can only mean the page's.
    if (compound.some(isOfPage) && compound !== compounds.at(-1)) continue;
    const mark = selectors.string({ value: isCounted ? `:where([${attribute}])` : `[${attribute}]` });
    isCounted = true;
    // Nothing but certain pseudo-classes may follow a pseudo-element.
    const pseudo = compound.find((node) => selectors.isPseudoElement(node));
    if (pseudo) {
      mark.spaces.before = pseudo.spaces.before;
      pseudo.spaces.before = "";
      selector.insertBefore(pseudo as Pseudo, mark);
    } else {
      compound.at(-1)!.spaces.after = "";
      selector.insertAfter(compound.at(-1) as Pseudo, mark);
    }
  }
}

/** The part of the page that a selector is for, which no scoped rule can reach. */
function pagePartOf(selector: Selector): string | undefined {
  const subject = compoundsOf(selector).at(-1) ?? [];
  return reachesOut(subject) ? undefined : subject.find(isOfPage)?.value;
}

function rewritePseudo(pseudo: Pseudo, rule: Rule): void {
  // A browser would drop the whole rule in silence.
  if (/^::?(v-|ng-)?deep$/.test(pseudo.value))
    throw rule.error(
      `\`${pseudo.value}\` is not CSS. To reach into a child, write \`.own :global(.inner)\`.`,
    );
  if (!isGlobal(pseudo)) return;
  if (!pseudo.first?.nodes.length)
    throw rule.error("`:global` needs a selector in parentheses: `:global(.name)`.");
  const follows = pseudo.prev() && pseudo.prev()!.type !== "combinator";
  if (pseudo.nodes.length > 1 || follows) pseudo.value = ":is";
  else pseudo.replaceWith(selectors.string({ value: pseudo.spaces.before + String(pseudo.first).trim() }));
}

function hasAbove(rule: Rule, test: (above: Container) => boolean): boolean {
  for (let above = rule.parent as Container | undefined; above; above = above.parent as Container | undefined)
    if (test(above)) return true;
  return false;
}

const isKeyframes = (node: Container): boolean =>
  node.type === "atrule" && /keyframes$/i.test((node as AtRule).name);

const unquoted = (name: string): string => name.replace(/^["']|["']$/g, "");

function scopeKeyframes(root: Root, scope: string): void {
  const names = new Set<string>();
  root.walkAtRules(/keyframes$/i, (rule) => {
    const global = /^:global\((.+)\)$/.exec(rule.params);
    if (!global) names.add(unquoted(rule.params));
    rule.params = global ? global[1] : renamed(rule.params);
  });
  function renamed(name: string): string {
    return name.replace(/["']?$/, (quote) => `-${scope}${quote}`);
  }
  function scopeWord(word: string): string {
    const [, start, fallback] = /^(var\([^,]+,\s*)([^]*)\)$/.exec(word) ?? [];
    if (fallback) return `${start}${scopeAnimations(fallback)})`;
    return names.has(unquoted(word)) ? renamed(word) : word;
  }
  function scopeAnimations(value: string): string {
    return postcss.list
      .comma(value)
      .map((animation) => postcss.list.space(animation).map(scopeWord).join(" "))
      .join(", ");
  }
  // A custom property may hold an animation too, but also any other word, so it is left alone.
  root.walkDecls(/^(-\w+-)?animation(-name)?$/i, (declaration) => {
    declaration.value = scopeAnimations(declaration.value);
  });
}

export interface ScopedCss {
  code: string;
  /** The parts of the page, such as `body`, that it has rules for which will never apply. */
  unreached: string[];
}

/** Makes plain CSS apply only to the elements of one scope, and gives its keyframes names of their own. */
export function scopeCss(css: string, scope: string, from?: string): ScopedCss {
  const root = postcss.parse(css, { from });
  const unreached = new Set<string>();
  root.walkRules((rule) => {
    if (hasAbove(rule, isKeyframes)) return;
    const isNested = hasAbove(rule, ({ type }) => type === "rule");
    rule.selector = selectors((list) => {
      for (const selector of list.nodes) {
        const part = pagePartOf(selector);
        if (part) unreached.add(part);
        scopeSelector(selector, `data-${scope}`, isNested);
      }
      list.walkPseudos((pseudo) => rewritePseudo(pseudo, rule));
    }).processSync(rule);
  });
  scopeKeyframes(root, scope);
  return { code: root.toString().trim(), unreached: [...unreached] };
}
