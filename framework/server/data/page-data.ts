import { serverOnlyErrors } from "../../controller/answering/incoming-request.ts";
import { survivesJson } from "../../controller/answering/survives-json.ts";
import { stringifyRich } from "../../controller/calling/rich-json.ts";
import { HttpError } from "../../controller/http-error.ts";
import { warn } from "../../diagnostics/report.ts";
import { DATA, storeKey } from "../../hydrate/format/marks.ts";
import type { ResourceRecord } from "../../hydrate/format/resource-key.ts";
import { cores, type Instance } from "../../store/core.ts";
import { attribute } from "../markup/attributes.ts";
import { escapeScript } from "../markup/escape.ts";
import type { Render } from "../rendering/render.ts";

/** A key, and the JSON of an `Encoded` value. There is none for a value that cannot travel. */
export type Entry = [key: string, json: string | undefined];

export interface PageResource {
  /** Gives nothing unless the resource is fulfilled and still in the page. */
  read(): [key: string, record: ResourceRecord] | undefined;
  /** What its loader has recorded, which the browser needs only if it runs the loader. */
  recorded: Entry[];
}

export function encode(key: string, value: unknown): Entry {
  try {
    return [key, survivesJson(value) ? `{"json":${JSON.stringify(value)}}` : stringifyRich(value)];
  } catch (error) {
    const { message, path } = error as Error & { path?: string };
    warn("not-serialisable", key, path ? `${message} at ${path}` : message);
    return [key, undefined];
  }
}

/** Only an `HttpError` is meant for visitors. Any other may say what they must not know. */
export function encodeFailure(key: string, error: unknown): Entry {
  if (!(error instanceof HttpError) || serverOnlyErrors.has(error)) return [key, undefined];
  const { status, message, fields, data, body } = error;
  const [, json] = encode(key, [status, message, { fields, data, body }]);
  return [key, json && `{"error":${json}}`];
}

function resourceEntries(resources: PageResource[]): Entry[] {
  if (!resources.length) return [];
  const records = resources.map((resource) => resource.read());
  const values = new Map<string, string | undefined>();
  for (const record of records) {
    if (!record) continue;
    const [key, json] = encode(...record);
    // Two that look alike from outside and differ in value cannot be told apart, so neither travels.
    values.set(key, !values.has(key) || values.get(key) === json ? json : undefined);
  }
  const runsAgain = (_: PageResource, index: number): boolean => {
    const record = records[index];
    if (!record) return true;
    const [key, [, hiddenReads]] = record;
    return !hiddenReads || !values.get(key);
  };
  return [...values, ...resources.filter(runsAgain).flatMap(({ recorded }) => recorded)];
}

/** The keys of each store that this request has changed. */
function storeEntries({ scope }: Render): Entry[] {
  return [...cores.values()].flatMap((core) => {
    const { state = {} } = (scope.copies.get(core) ?? {}) as Partial<Instance>;
    const changed = Object.entries(state).filter(([key, value]) => value !== core.definition.state[key]);
    return changed.length ? [encode(storeKey(core.namespace), Object.fromEntries(changed))] : [];
  });
}

/** The script that holds the `PageData`, or nothing if there is none. */
export function dataScript(render: Render, mark: string = DATA): string {
  const lists = new Map<string, string>();
  const entries = [...render.recorded, ...resourceEntries(render.resources), ...storeEntries(render)];
  for (const [key, json] of entries) {
    if (json) lists.set(key, lists.has(key) ? `${lists.get(key)},${json}` : json);
  }
  if (!lists.size) return "";
  const members = Array.from(lists, ([key, list]) => `${JSON.stringify(key)}:[${list}]`);
  const json = escapeScript(`{${members.join()}}`, true);
  return `<script type="application/json" ${mark}${attribute("nonce", render.options.nonce)}>${json}</script>`;
}
