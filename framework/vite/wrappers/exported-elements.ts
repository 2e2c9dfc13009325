import type { ClassField } from "custom-elements-manifest";
import type { Wrapped } from "../../wrappers/link.ts";
import { describeElement, type Field, isElementCall, PRIMITIVE } from "../manifest/describe-element.ts";
import type { Sources } from "../manifest/sources.ts";

/** An element that a library exports, under the name that it exports it by. */
export interface ExportedElement extends Wrapped {
  description: string | undefined;
  /** The doc comment of each prop and listener. */
  descriptions: Map<string, string | undefined>;
}

/** `count-change` gives `onCountChange`. */
const listenerName = (type: string): string =>
  `on${type.replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, letter: string) => letter.toUpperCase())}`;

/** The elements with a tag among a module's exports. */
export async function exportedElements(
  path: string,
  names: string[],
  sources: Sources,
): Promise<ExportedElement[]> {
  const elements: ExportedElement[] = [];
  for (const name of names) {
    const call = await sources.exported(path, name);
    if (!call || !isElementCall(call)) continue;
    const { tagName, description, members = [], events = [] } = await describeElement(call, sources);
    if (!tagName) continue;
    const props = members.filter((member) => !(member as ClassField).readonly) as Field[];
    const listeners = events
      .map((event) => ({ ...event, type: event.name, name: listenerName(event.name) }))
      .filter((listener) => !props.some((prop) => prop.name === listener.name));
    elements.push({
      name,
      tag: tagName,
      props: Object.fromEntries(
        props.map((prop) => [prop.name, { type: prop[PRIMITIVE], attribute: prop.attribute }]),
      ),
      events: Object.fromEntries(listeners.map((listener) => [listener.name, listener.type])),
      description,
      descriptions: new Map([...props, ...listeners].map((one) => [one.name, one.description])),
    });
  }
  return elements;
}
