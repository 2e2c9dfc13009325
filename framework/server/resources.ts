import { type Resource, resource } from "../async/resource.ts";
import { type Input, readInputs, resourceKey, type ResourceRecord } from "../hydrate/resource-key.ts";
import { DISPOSED } from "../reactivity/flags.ts";
import { type GraphNode, reader } from "../reactivity/graph.ts";
import { Owner, owner } from "../reactivity/owner.ts";
import { Watcher } from "../reactivity/watcher.ts";
import { currentScope } from "./request-scope.ts";

function sourcesOf(node: GraphNode): GraphNode[] {
  const sources: GraphNode[] = [];
  for (let link = node.deps; link; link = link.nextDep) sources.push(link.dep);
  return sources;
}

/** Whether reading the inputs subscribes to all that the loader has read. */
function covers(inputs: Input[], runner: GraphNode): boolean {
  const probe = new Watcher(undefined, () => readInputs(inputs)).start();
  const covered = new Set(sourcesOf(probe));
  probe.dispose();
  // A runner's first source is its own signal for `reload`.
  return sourcesOf(runner)
    .slice(1)
    .every((source) => covered.has(source));
}

/** What `resource` is compiled to: if it is fulfilled when the page is sent, its value goes along. */
export function travellingResource<T>(load: () => T, site: string, inputs: Input[]): Resource<T> {
  const { render, record } = currentScope() ?? {};
  // With no `record` this is inside a loader or a controller, whose workings stay on the server.
  if (!render || !record) return resource(load);
  const life = new Owner(owner);
  let runner: GraphNode;
  const loaded = resource(() => ((runner = reader!), load()));
  render.resources.push((): [string, ResourceRecord] | undefined => {
    if (life.flags & DISPOSED || loaded.status !== "fulfilled") return undefined;
    return [resourceKey(site, inputs), [loaded.value, covers(inputs, runner)]];
  });
  return loaded;
}
