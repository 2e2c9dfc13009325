import { fault } from "../../diagnostics/report.ts";
import type { Props } from "../../dom/components/props.ts";
import type { View } from "../../dom/types.ts";
import { classesByTag, type DefinedClass, DEFINITION, type Definition } from "../../element/definition.ts";
import { accepts } from "../../element/prop-rules.ts";
import { wrongValue } from "../../element/prop-values.ts";
import { ELEMENT_DATA, ELEMENT_PROPS } from "../../hydrate/format/marks.ts";
import { dataScript, encode } from "../data/page-data.ts";
import { prepareServer } from "../environment.ts";
import { asText } from "../markup/controls.ts";
import { elementMarkup } from "../markup/element.ts";
import { escapeText, unescape } from "../markup/escape.ts";
import { serialise } from "../markup/leaves.ts";
import { markRange } from "./ranges.ts";
import { Render } from "./render.ts";
import type { RenderedElement, RenderOptions } from "./types.ts";

function definitionOf(element: unknown): Definition & { tag: string } {
  const Class = typeof element === "string" ? classesByTag.get(element) : (element as DefinedClass);
  const definition = Class?.[DEFINITION];
  if (!definition) throw fault("unknown-element", typeof element === "function" ? element.name : element);
  if (!definition.tag) throw fault("nameless-element");
  return definition as Definition & { tag: string };
}

/** The props that the browser could not read back from attributes. */
function propsToSend({ tag, props }: Definition, given: Props): Props {
  const sent: Props = {};
  for (const prop of Object.values(props)) {
    const value = given[prop.name];
    if (value == null) continue;
    if (!accepts(prop, value)) throw wrongValue(tag!, prop, value);
    const isAttribute = prop.attr && prop.type && Object(value) !== value && value !== false;
    if (!isAttribute && typeof value !== "function") sent[prop.name] = value;
  }
  return sent;
}

/** Takes apart an element of our own making, whose attributes have no raw quote or angle bracket. */
function split(html: string): { start: string; attributes: Record<string, string>; inner: string } {
  const start = html.slice(0, html.indexOf(">") + 1);
  const written = start.matchAll(/ ([^ =>]+)(?:="([^"]*)")?/g);
  return {
    start,
    attributes: Object.fromEntries(Array.from(written, ([, name, text = ""]) => [name, unescape(text)])),
    inner: html.slice(start.length, html.lastIndexOf("<")),
  };
}

function assemble({ tag, shadow }: Definition, html: string, data: string, light: string): RenderedElement {
  const { start, attributes, inner } = split(html);
  if (!shadow) return { html: `${start}${light}${inner}${data}</${tag}>`, attributes, template: undefined };
  const root = split(inner);
  const content = root.inner + data;
  return {
    html: `${start}${root.start}${content}</template>${light}</${tag}>`,
    attributes,
    template: { attributes: root.attributes, html: content },
  };
}

/**
 * Renders one element, given as its class or its tag, for a page that another server makes. It resolves once the
 * view's async work is done. In the browser the element adopts this HTML by itself.
 */
export async function renderElement<Element extends HTMLElement = HTMLElement>(
  element: (new () => Element) | string,
  props: Partial<Omit<NoInfer<Element>, keyof HTMLElement>> & Record<string, unknown> = {} as never,
  options: Pick<RenderOptions, "request" | "url" | "signal"> = {},
): Promise<RenderedElement> {
  prepareServer();
  const definition = definitionOf(element);
  const { children, unsafeHTML, ...given } = props as Props;
  const sent = propsToSend(definition, given);
  const render = new Render(options);
  try {
    render.start(() => elementMarkup(definition.tag, given) as View);
    await render.until(() => !render.work.size);
    return render.enter(() => {
      const [key, json] = encode(ELEMENT_PROPS, sent);
      if (!json) throw fault("unsendable-props", definition.tag, Object.keys(sent).join(", "));
      render.recorded.push([key, json]);
      const light = unsafeHTML == null ? escapeText(asText(children)) : asText(unsafeHTML);
      return assemble(
        definition,
        serialise(render.block, markRange),
        dataScript(render, ELEMENT_DATA),
        light,
      );
    });
  } finally {
    render.end();
  }
}
