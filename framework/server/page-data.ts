import { stringify } from "devalue";
import { warn } from "../diagnostics/report.ts";
import { DATA, storeKey } from "../hydrate/marks.ts";
import { cores, type Instance } from "../store/core.ts";
import { attribute } from "./markup/attributes.ts";
import { escapeScript } from "./markup/escape.ts";
import type { Render } from "./render.ts";

/** A value as it travels, or undefined if it cannot. The browser then loads it itself. */
export function encode(key: string, value: unknown): string | undefined {
  try {
    return stringify(value);
  } catch (error) {
    const { message, path } = error as Error & { path?: string };
    warn("not-serialisable", key, path ? `${message} at ${path}` : message);
    return undefined;
  }
}

/** Two resources that look alike from outside and differ in value cannot be told apart, so neither travels. */
function resourceValues(render: Render): Map<string, string | undefined> {
  const values = new Map<string, string | undefined>();
  for (const read of render.resources) {
    const entry = read();
    if (!entry) continue;
    const value = encode(...entry);
    values.set(entry[0], !values.has(entry[0]) || values.get(entry[0]) === value ? value : undefined);
  }
  return values;
}

/** The keys of each store that this request has changed. */
function* storeValues(render: Render): Iterable<[string, string | undefined]> {
  for (const core of cores.values()) {
    const { state = {} } = (render.scope.copies.get(core) ?? {}) as Partial<Instance>;
    const changed = Object.entries(state).filter(([key, value]) => value !== core.definition.state[key]);
    const key = storeKey(core.namespace);
    if (changed.length) yield [key, encode(key, Object.fromEntries(changed))];
  }
}

/** The script that holds the page's data, or nothing if there is none. */
export function dataScript(render: Render): string {
  const entries = [...render.recorded].map(([key, values]) => `${JSON.stringify(key)}:[${values.join()}]`);
  for (const [key, value] of [...resourceValues(render), ...storeValues(render)])
    if (value) entries.push(`${JSON.stringify(key)}:[${value}]`);
  if (!entries.length) return "";
  const json = escapeScript(`{${entries.join()}}`, true);
  return `<script type="application/json" ${DATA}${attribute("nonce", render.options.nonce)}>${json}</script>`;
}
