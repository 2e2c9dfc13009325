import type { Failure } from "../../async/gates/failure.ts";
import { runLoader } from "../../async/running-loader.ts";
import type { LazyComponent } from "../../async/runs/lazy.ts";
import { type Signal, signal } from "../../reactivity/signal.ts";
import { environment } from "../environment.ts";
import type { RouteMatch } from "../matching/match-routes.ts";
import type { ParamValues } from "../matching/pattern.ts";
import type { LoadRequest, RouteNode } from "../route.ts";
import type { RouterUrl } from "../urls/address.ts";
import { Redirection } from "./redirection.ts";

/** The fetching of a route's code and data, for one set of params. */
export interface RouteLoad {
  params: ParamValues;
  /** The URL that the loader was given, if it has read it. */
  url?: RouterUrl;
  /** Whether it has run again, because a cache entry has changed or gone. */
  isRerun?: boolean;
  controller: AbortController;
  outcome: Signal<{ data?: unknown; failure?: Failure } | undefined>;
}

/** A loader that has read its URL depends on the path and the query. Any other depends only on its params. */
export const isLoadedFor = ({ url }: RouteLoad, { pathname, search }: RouterUrl): boolean =>
  !url || (url.pathname === pathname && url.search === search);

export const preloadCode = ({ route }: RouteMatch): Promise<unknown> | undefined =>
  (route.props.component as Partial<LazyComponent<never>> | undefined)?.preload?.();

const loadData = (route: RouteNode, request: LoadRequest): unknown =>
  environment?.loadData ? environment.loadData(route, request) : route.props.load?.(request);

/** Decides what a load's error comes to. With no failure the load stays without an outcome. */
export type OnLoadError = (error: unknown, load: RouteLoad) => Promise<Failure | void>;

/** Starts fetching. */
export function startLoad(match: RouteMatch, url: RouterUrl, fail: OnLoadError): RouteLoad {
  const { route, params, refusal } = match;
  const load: RouteLoad = { params, controller: new AbortController(), outcome: signal() };
  const request = {
    params,
    signal: load.controller.signal,
    locals: environment?.locals?.() ?? {},
    get url() {
      load.url = url;
      return url;
    },
  };
  async function fetchAll(isRerun?: boolean): Promise<void> {
    load.isRerun = isRerun;
    try {
      if (refusal) throw refusal.error;
      const loading = runLoader(
        () => loadData(route, request),
        request.signal,
        () => fetchAll(true),
      );
      const [data] = await Promise.all([loading, preloadCode(match)]);
      if (data instanceof Redirection) throw data;
      load.outcome.value = { data };
    } catch (error) {
      const failure = !request.signal.aborted && (await fail(error, load));
      // A page that is mounted keeps its data behind the error.
      if (failure) load.outcome.value = { ...load.outcome.value, failure };
    }
  }
  void fetchAll();
  return load;
}
