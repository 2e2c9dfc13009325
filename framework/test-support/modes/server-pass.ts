// Runs test files that are compiled for a server, each test as far as its first view, and renders that view.
// Test files get this module in the place of Vitest.
import { type Renderable, type RenderOptions, renderToStream, renderToString } from "oriel/server";

export type PageOptions = RenderOptions & { stream?: boolean };

/** For each test, by its file and its full name, the page of its first view. */
export type Pages = Record<string, string>;

const STOP = new Error("The rest of the test needs a browser.");
const titles: string[] = [];
const tests: [name: string, body: () => unknown][] = [];
let first: [Renderable, PageOptions] | undefined;

type Body = (...values: unknown[]) => unknown;

function withEach(define: (title: string, body: Body) => void): unknown {
  const each = (rows: unknown[]) => (title: string, body: Body) => {
    for (const row of rows) {
      const values = [row].flat();
      const unused = [...values];
      define(
        title.replace(/%[sid]/g, () => String(unused.shift())),
        () => body(...values),
      );
    }
  };
  return Object.assign(define, { each });
}

export const describe = withEach((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});
export const test = withEach((title, body) => tests.push([[...titles, title].join(" > "), body]));
export const onTestFinished = (): void => {};
export const vi = {
  fn: (body?: Body) => body ?? onTestFinished,
  spyOn: () => ({ mockImplementation() {} }),
  stubGlobal() {},
};
export const userEvent = {};

export function expect(): never {
  throw STOP;
}

export function stopAt(view: Renderable, options: PageOptions = {}): never {
  first ??= [view, options];
  throw STOP;
}

async function render(view: Renderable, options: PageOptions): Promise<string> {
  if (!options.stream) return (await renderToString(view, options)).page;
  return new Response((await renderToStream(view, options)).stream).text();
}

export async function recordPages(files: Record<string, () => Promise<unknown>>): Promise<Pages> {
  const pages: Pages = {};
  for (const [file, load] of Object.entries(files)) {
    await load();
    for (const [name, body] of tests.splice(0)) {
      first = undefined;
      try {
        await Promise.allSettled([(async () => body())()]);
        if (first)
          pages[`${file.split("/").at(-1)} > ${name}`] = await render(
            ...(first as [Renderable, PageOptions]),
          );
      } catch {
        // A view that needs the DOM, or is meant to throw, has no page. The browser checks how many have one.
      }
    }
  }
  return pages;
}
