import { fault } from "../diagnostics/report.ts";
import { type Cell, manualCell } from "../reactivity/cell.ts";
import { raise, runWithOwner } from "../reactivity/owner.ts";
import type { Definition } from "./definition.ts";
import { accepts, defaultOf, fromAttribute, type Prop, toAttribute } from "./prop-rules.ts";

/** Listeners must not subscribe, or belong to, the effect that happened to cause the event. */
export const send = (host: Element, type: string, init: CustomEventInit): boolean =>
  runWithOwner(undefined, () => host.dispatchEvent(new CustomEvent(type, init)));

export function wrongValue(tag: string, { name, type, values }: Prop, value: unknown): Error {
  const expected = values?.join(" | ") ?? type!.name;
  const given = typeof value === "string" ? JSON.stringify(value) : Object(value).constructor?.name;
  return fault("bad-prop", tag, name, expected, given);
}

/** The props of one element. */
export class PropValues {
  host: HTMLElement;
  definition: Definition;
  cells: Record<string, Cell<unknown>> = {};
  /** The props that have been set, as a property or by an attribute. */
  given = new Set<string>();
  /** Attributes whose next change is no news: it is a reflection, or a property has overtaken it. */
  echoes = new Set<string | false>();
  /** Until the view runs, values are initial ones: they send no event, and a constructor may write no attribute. */
  isLive = false;
  /** Called after each change, before its event. */
  declare onChange?: () => void;

  constructor(host: HTMLElement, definition: Definition) {
    this.host = host;
    this.definition = definition;
    for (const prop of Object.values(definition.props)) {
      const { name, attr } = prop;
      this.cells[name] = manualCell(runWithOwner(undefined, () => defaultOf(prop)));
      // It was set before the upgrade, and would hide the accessor.
      if (Object.hasOwn(host, name)) {
        this.set(prop, Reflect.get(host, name));
        Reflect.deleteProperty(host, name);
        if (attr && host.hasAttribute(attr)) this.echoes.add(attr);
      }
    }
  }

  set(prop: Prop, value: unknown): void {
    const { name, type, event } = prop;
    this.given.add(name);
    if (type ? value == null : value === undefined) {
      value = runWithOwner(undefined, () => defaultOf(prop));
    } else if (!accepts(prop, value)) {
      return raise(wrongValue(this.host.localName, prop, value), undefined);
    }
    const previous = this.cells[name].current;
    if (Object.is(previous, value)) return;
    this.write(prop, value);
    if (!event || !this.isLive) return;
    const init = typeof event === "string" ? { type: event } : event;
    if (!send(this.host, init.type, { ...init, detail: value })) this.write(prop, previous);
  }

  write(prop: Prop, value: unknown): void {
    this.cells[prop.name].push(value);
    if (this.isLive) this.reflect(prop);
    this.onChange?.();
  }

  reflect(prop: Prop): void {
    const { attr } = prop;
    if (!prop.reflect || !attr) return;
    const text = toAttribute(prop, this.cells[prop.name].current);
    if (text === this.host.getAttribute(attr)) return;
    this.echoes.add(attr);
    if (text === null) this.host.removeAttribute(attr);
    else this.host.setAttribute(attr, text);
  }

  attributeChanged(attr: string, text: string | null): void {
    if (this.echoes.delete(attr)) return;
    for (const prop of Object.values(this.definition.props)) {
      if (prop.attr === attr) this.set(prop, fromAttribute(prop, text));
    }
  }
}
