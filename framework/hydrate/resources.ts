import { type Resource, resource } from "../async/resource.ts";
import { signal } from "../reactivity/signal.ts";
import { watch } from "../reactivity/watcher.ts";
import { hydration } from "./hydration.ts";
import { copyValue } from "./page-data.ts";
import { type Input, readInputs, resourceKey, type ResourceRecord } from "./resource-key.ts";

/** What `resource` is compiled to: it starts with the server's value, if that came with the page. */
export function travellingResource(load: () => unknown, site: string, inputs: Input[]): Resource<unknown> {
  const record = hydration && copyValue(resourceKey(site, inputs));
  if (!record) return resource(load);
  const [sent, complete] = record.value as ResourceRecord;

  let runs = 0;
  const isFirstRun = signal(true);
  const loaded = resource(() => {
    if (runs++) isFirstRun.value = false;
    // Otherwise only running it can tell what it depends on.
    else if (complete) return (readInputs(inputs), sent);
    return load();
  });
  const hasLoaded = signal(false);
  watch(() => loaded.status === "fulfilled" && (hasLoaded.value = true));

  return {
    get value() {
      return hasLoaded.value || loaded.status === "fulfilled" ? loaded.value : sent;
    },
    get status() {
      return isFirstRun.value && loaded.status === "pending" ? "fulfilled" : loaded.status;
    },
    get error() {
      return loaded.error;
    },
    reload: loaded.reload,
  };
}
