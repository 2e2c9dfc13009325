// The entries for a component's props and variables, and for a store.
import type { Resource } from "../../async/runs/resource.ts";
import { toRaw } from "../../reactivity/raw.ts";
import type { Core } from "../../store/core.ts";
import type { Variable } from "../recording/components.ts";
import { type Entry, entryOf } from "./entries.ts";

/** A descriptor gives a live prop's cell. Only spread props have getters, which are Oriel's and read a cell. */
export function propEntries(props: object = {}): Entry[] {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(props));
  return fields.map(([name, field]) => entryOf(name, field.get ? field.get() : field.value));
}

/** A `.bio` file's member is a variable with this ending. */
const BIO_MEMBER = /\$\$$/;

export function variableEntry({ name, value, maker }: Variable): Entry {
  // Not its status: a resource takes a read of that for a sign that the app handles its failures.
  if (maker === "resource") return { name, value: (value as Resource<unknown>).value, holder: maker };
  const entry = entryOf(name.replace(BIO_MEMBER, ""), value);
  // A member that holds deep state is a box, so that it can be assigned.
  if (BIO_MEMBER.test(name) && entry.holder === "reactive")
    return { ...entry, value: toRaw(value as { value: unknown }).value };
  return { ...entry, holder: maker === "consume" ? "context" : (entry.holder ?? maker) };
}

export function storeEntries({ instance, definition, store }: Core): Entry[] {
  const computedEntry = (name: string): Entry =>
    instance.computeds.has(name)
      ? entryOf(name, instance.computeds.get(name))
      : { name, holder: "computed", evaluate: () => Reflect.get(store, name) };
  return [
    ...Object.entries(instance.state).map(([name, value]) => ({ name, value })),
    ...Object.keys(definition.computed ?? {}).map(computedEntry),
  ];
}
