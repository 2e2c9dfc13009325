import { abortSignal, flush, signal, type View } from "oriel";
import { type Cached, cached, type CacheOptions } from "oriel/data";
import { later, mount } from "./views.ts";

type Request = ReturnType<typeof later<unknown>> & { args: unknown[]; signal: AbortSignal };

let names = 0;

/** A cached function whose requests the test answers. */
export function slow(options: CacheOptions = {}): { requests: Request[]; read: Cached<unknown[], unknown> } {
  const requests: Request[] = [];
  function load(...args: unknown[]): Promise<unknown> {
    const request = { ...later<unknown>(), args, signal: abortSignal() };
    requests.push(request);
    return request.promise;
  }
  return { requests, read: cached(`slow ${names++}`, load, options) };
}

/** Shows an entry until `hide`, and gives the values that its reader has run with. */
export function follow(read: () => Promise<unknown>): Element & { seen: unknown[]; hide(): void } {
  const seen: unknown[] = [];
  const isShown = signal(true);
  async function Show(): Promise<View> {
    const value = await read();
    seen.push(value);
    return <p>{JSON.stringify(value)}</p>;
  }
  function hide(): void {
    isShown.value = false;
    flush();
  }
  const view = mount(() => <>{isShown.value && <Show $catch="failed" />}</>);
  return Object.assign(view, { seen, hide });
}
