import { expect, test } from "vitest";
import { crawl, fileFor } from "./crawl.ts";

async function run(site, routes = ["/"], more = {}) {
  const [files, warnings] = [{}, []];
  await crawl({
    routes,
    followsLinks: true,
    limit: 20,
    origin: "https://site.example",
    base: "/app/",
    external: ["/api/*"],
    async render(url) {
      const page = (typeof site === "function" ? site : (path) => site[path])(new URL(url).pathname) ?? {
        status: 404,
      };
      return { status: 200, location: null, html: "", ...(typeof page === "string" ? { html: page } : page) };
    },
    write: (file, html) => (files[file] = html),
    warn: (message) => warnings.push(message),
    ...more,
  });
  return { files, warnings };
}

const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">x</a>`).join("");

test("it follows the app's own links once each, and no others", async () => {
  const others = links(
    "/elsewhere",
    "https://other.example/app/x",
    "/app/api/x",
    "mailto:a@site.example",
    "http://[",
  );
  const site = {
    "/app/": `${links("a?x=1#y", "/app/a", "/app/old")}${others}<a download href="f">f</a><a rel="external" href="e">e</a>`,
    "/app/a": `<x-y><template shadowrootmode="open">${links("https://site.example/app/b/")}</template></x-y>`,
    "/app/b/": links("..", "caf%C3%A9"),
    "/app/b/caf%C3%A9": "",
    "/app/old": { status: 302, location: '/app/new?"' },
    "/app/new": "",
  };
  const { files, warnings } = await run(site);
  expect([Object.keys(files).sort(), warnings]).toEqual([
    ["a.html", "b/café.html", "b/index.html", "index.html", "new.html", "old.html"],
    [],
  ]);
  expect(files["old.html"]).toContain('content="0;url=/app/new?&quot;"');
  expect(Object.keys((await run(site, ["/", "/b/café"], { followsLinks: false })).files)).toEqual([
    "index.html",
    "b/café.html",
  ]);
});

test("a broken link is a warning, and a missing listed page or a failing one is an error", async () => {
  const site = { "/app/": links("gone"), "/app/a": links("fails"), "/app/fails": { status: 500 } };
  expect((await run(site)).warnings).toEqual([expect.stringMatching(/\/gone.*linked from \/.*404/)]);
  await expect(run(site, ["/gone"])).rejects.toThrow(/\/gone.*listed.*404/);
  await expect(run(site, ["/a"])).rejects.toThrow(/\/fails.*linked from \/a.*500/);
  await expect(run(site, ["a"])).rejects.toThrow(/bad-prerender-route/);
});

test("links that never end are refused", async () => {
  let count = 0;
  await expect(run(() => links(++count))).rejects.toThrow(/too-many-pages/);
});

test.each(["/..%2F..%2Fx", "/a/%2E%2E/b", "/a%5Cb", "/a%00", "/a//b", "/C%3A"])(
  "%s names no file",
  (path) => {
    expect(fileFor(path)).toBeUndefined();
  },
);
