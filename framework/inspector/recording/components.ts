import type { RecordedBody } from "../../diagnostics/inspection.ts";
import type { Block } from "../../dom/block.ts";
import { addCleanup, Owner, owner } from "../../reactivity/owner.ts";

/** A name that a component has declared, and the state behind it. */
export interface Variable {
  name: string;
  value: unknown;
  /** The function of Oriel's that made it, if the compiler saw one. */
  maker: string | undefined;
}

let lastId = 0;

/** One use of a component. It lets go of the view as the view ends. */
export class ComponentRecord {
  id = ++lastId;
  /** Empty for a function that only wraps another. */
  name = "";
  /** `file:line:column`, if the compiler has seen it. */
  place: string | undefined;
  props: object | undefined;
  /** Undefined while it is being built, and once it has ended. */
  block: Block | undefined;
  /** A child of the owner that it was built under, and so ends when it does. What it made comes after this. */
  life: Owner | undefined;
  children = new Set<ComponentRecord>();
  /** By the owner that they end with. */
  variables = new Map<Owner, Variable[]>();
}

/** Stands above the outermost components. */
export const page: ComponentRecord = /* @__PURE__ */ new ComponentRecord();
/** Stands above the inspector's own views, of which nothing is recorded. */
const unrecorded = /* @__PURE__ */ new ComponentRecord();

// Components have no owner of their own. So each owner is marked with the component that made it, and the bodies that
// are running are kept beside the owners that they share with their callers.
const makers = /* @__PURE__ */ new WeakMap<Owner, ComponentRecord>();
const running: { owner: Owner; record: ComponentRecord }[] = [];

export const makerOf = (made: Owner): ComponentRecord | undefined => makers.get(made);

/** The component whose code is running. */
export function currentComponent(): ComponentRecord | undefined {
  const innermost = running.at(-1);
  return innermost && innermost.owner === owner ? innermost.record : owner && makers.get(owner);
}

export function ownerMade(made: Owner): void {
  const { parent } = made;
  if (!parent) return;
  // A template's effect puts the regions that it makes beside itself.
  const isMadeHere = parent === owner || parent === owner?.parent;
  const record = isMadeHere ? currentComponent() : makers.get(parent);
  if (record) makers.set(made, record);
}

export function unrecordedOwner(): Owner {
  const root = new Owner(undefined);
  makers.set(root, unrecorded);
  return root;
}

/** A component's name, or an element's tag. Other functions are named after whatever holds them. */
const isOwnName = (name: string): boolean => /^(\p{Lu}|<)\S*$/u.test(name);

export function bodyEntered(body: Function, props: unknown): RecordedBody | undefined {
  const parent = currentComponent();
  if (!owner || parent === unrecorded) return undefined;
  // A branch gets no props, and a list's row gets itself. `render(App, target)` gives none either.
  const isTag = !!props && !(props instanceof Owner);
  if (parent && !isTag && !isOwnName(body.name)) return undefined;

  const record = new ComponentRecord();
  const siblings = (parent ?? page).children;
  const life = new Owner(owner);
  record.name = isOwnName(body.name) ? body.name : "";
  record.props = isTag ? props : undefined;
  record.life = life;
  siblings.add(record);
  addCleanup(life, () => {
    siblings.delete(record);
    record.props = undefined;
    record.block = undefined;
    record.life = undefined;
  });

  running.push({ owner, record });
  return {
    leave(block: Block | undefined) {
      running.pop();
      if (!block) life.dispose();
      else if (record.life) record.block = block;
    },
  };
}

/** The first statement of a compiled component. It runs again when hot reload swaps the body. */
export function noteComponent(name: string, place: string): void {
  const record = currentComponent();
  if (!record) return;
  const isElement = record.name.startsWith("<") && !record.place;
  // One that is called as a plain function is a part of its caller.
  if (record.name && record.name !== name && !isElement) return;
  record.name ||= name;
  record.place = place;
}
