import { type Resource, resource } from "../../async/runs/resource.ts";
import { HttpError } from "../../controller/http-error.ts";
import {
  fingerprintOf,
  type HiddenReads,
  type Input,
  readInputs,
  resourceKey,
  storeInputs,
  type StoreRead,
} from "../../hydrate/format/resource-key.ts";
import { Computed } from "../../reactivity/computed.ts";
import { DISPOSED } from "../../reactivity/flags.ts";
import { type GraphNode, reader } from "../../reactivity/graph.ts";
import { Owner, owner } from "../../reactivity/owner.ts";
import { watch, Watcher } from "../../reactivity/watcher.ts";
import { cores, instanceOf } from "../../store/core.ts";
import { currentScope, runInScope } from "../requests/request-scope.ts";
import type { Entry } from "./page-data.ts";

function sourcesOf(node: GraphNode): GraphNode[] {
  const sources: GraphNode[] = [];
  for (let link = node.deps; link; link = link.nextDep) sources.push(link.dep);
  return sources;
}

function asStoreRead(source: GraphNode): StoreRead | undefined {
  for (const core of cores.values()) {
    for (const [key, own] of instanceOf(core).sources)
      if (own === source && typeof key === "string") return [core.namespace, key];
  }
  return undefined;
}

/** What the loader has read beyond its inputs, or null if some of that has no name that a browser would know. */
function hiddenReads(inputs: Input[], runner: GraphNode): HiddenReads | null {
  const probe = new Watcher(undefined, () => readInputs(inputs)).start();
  const covered = new Set(sourcesOf(probe));
  probe.dispose();

  const reads: StoreRead[] = [];
  // A runner's first source is its own signal for `reload`.
  const sources = new Set(sourcesOf(runner).slice(1));
  for (const source of sources) {
    if (covered.has(source)) continue;
    const read = asStoreRead(source);
    if (read) reads.push(read);
    else if (source instanceof Computed) for (const inner of sourcesOf(source)) sources.add(inner);
    else return null;
  }
  return [reads, fingerprintOf(storeInputs(reads))];
}

/** What `resource` is compiled to: if it is fulfilled when the page is sent, its value goes along. */
export function transferredResource<T>(load: () => T, site: string, inputs: Input[]): Resource<T> {
  const scope = currentScope();
  // With nothing being recorded this is inside a loader or a controller, whose workings stay on the server.
  if (!scope?.render || !scope.recorded) return resource(load);
  const life = new Owner(owner);
  const recorded: Entry[] = [];
  let runner: GraphNode;
  const loaded = runInScope({ ...scope, recorded }, () =>
    resource(() => {
      runner = reader!;
      return load();
    }),
  );
  const { render } = scope;
  // A resource keeps its failure for the view, so no `$catch` hears of it.
  watch(() => {
    if (loaded.status === "rejected" && !(loaded.error instanceof HttpError)) render.noteCaught(loaded.error);
  });
  render.resources.push({
    recorded,
    read: () =>
      life.flags & DISPOSED || loaded.status !== "fulfilled"
        ? undefined
        : [resourceKey(site, inputs), [loaded.value, hiddenReads(inputs, runner)]],
  });
  return loaded;
}
