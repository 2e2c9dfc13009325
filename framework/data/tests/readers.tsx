import { abortSignal, flush, signal } from "oriel";
import { cached } from "oriel/data";
import { mount } from "oriel/testing";
import { later } from "../../test-support/views.ts";

let names = 0;

/** A cached function whose requests the test answers. */
export function slow(options = {}) {
  const requests = [];
  const load = (...args) => {
    requests.push({ ...later(), args, signal: abortSignal() });
    return requests.at(-1).promise;
  };
  return { requests, read: cached(`slow ${names++}`, load, options) };
}

/** Shows an entry until `hide`, and gives the values that its reader has run with. */
export function follow(read) {
  const seen = [];
  const isShown = signal(true);
  const Show = async () => (seen.push(await read()), (<p>{JSON.stringify(seen.at(-1))}</p>));
  function hide() {
    isShown.value = false;
    flush();
  }
  return Object.assign(
    mount(() => <>{isShown.value && <Show $catch="failed" />}</>),
    { seen, hide },
  );
}
