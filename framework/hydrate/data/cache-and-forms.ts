import { HttpError } from "../../controller/http-error.ts";
import type { Posting, RefusedPost } from "../../data/environment.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { formSuffix, refusalKey, withoutFormParam } from "../format/marks.ts";
import { hydration } from "../hydration.ts";
import { decode } from "./decode.ts";
import { pageData } from "./page-data.ts";

/** The first value that the server recorded under `key`, however often it is asked for. */
export function receive(key: string): unknown {
  const sent = hydration && pageData?.get(key)?.[0];
  return sent && decode(sent);
}

function refusedPost(target: string): RefusedPost | undefined {
  const sent = receive(refusalKey(target)) as
    [string[], ...ConstructorParameters<typeof HttpError>] | undefined;
  if (!sent) return undefined;
  const [names, ...details] = sent;
  return { names, error: new HttpError(...details) };
}

const formCounts = /* @__PURE__ */ new Map<string, number>();

export function addForm(target: () => string): Posting | undefined {
  if (!hydration) return undefined;
  const first = untrack(target);
  return { refused: refusedPost(first + formSuffix(first, formCounts)) };
}

/** A page that answers a refused post has the address of the form's `action`. This gives it its own again. */
export function restoreAddress(): void {
  const { pathname, search, hash, origin } = location;
  const own = withoutFormParam(search);
  if (own !== search) history.replaceState(history.state, "", origin + pathname + own + hash);
}
