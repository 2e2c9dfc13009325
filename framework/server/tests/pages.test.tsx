import { Head, resource } from "oriel";
import { controller, endpoint, HttpError } from "oriel/controller";
import { html } from "oriel/html";
import { Route, Router } from "oriel/router";
import { createHandler, renderToString } from "oriel/server";
import { describe, expect, test, vi } from "vitest";
import { bare, dataOf } from "../../test-support/pages.ts";
import { nextTask } from "../../test-support/views.ts";

const shell =
  '<!doctype html><html lang="en" class="site"><head><link rel="stylesheet" href="/a.css">' +
  '<script type="module" src="/main.js"></script></head><body></body></html>';
const open = (options, path = "/", init = {}) =>
  createHandler({ shell, ...options })(
    new Request(`http://app.test${path}`, { headers: { accept: "text/html" }, ...init }),
  );
const fault = new TypeError("A secret cause.");
const Throws = ({ error = fault }) => {
  throw error;
};
const Rejects = async () => (await nextTask(), Promise.reject(fault));
const routed = (Routes) => () => (
  <Router>
    <Routes />
  </Router>
);

describe.each([false, true])("with stream: %s, an error under $catch", (stream) => {
  const beforePage = ({ headers }) => {
    headers.set("cache-control", "public, max-age=600");
    headers.set("cdn-cache-control", "max-age=600");
  };
  const caught = () => "Sorry";

  test.each([
    ["a loader", routed(() => <Route path="/" load={() => Promise.reject(fault)} $catch={caught} />)],
    ["a guard", routed(() => <Route path="/" guard={() => Promise.reject(fault)} $catch={caught} />)],
    ["a page", routed(() => <Route path="/" component={Throws} $catch={caught} />)],
    ["an async page", routed(() => <Route path="/" component={Rejects} $catch={caught} />)],
    ["a component", () => <Throws $catch={caught} />],
    ["an async component", () => <Rejects $catch={caught} />],
    ["a template", () => html`<${Throws} $catch=${caught} />`],
  ])("in %s is reported once, and its page is not cached", async (_, app) => {
    const onError = vi.fn();
    const response = await open({ app, stream, onError, beforePage });
    expect(await response.text()).toContain("Sorry");
    expect(onError.mock.calls).toEqual([[fault, expect.any(Request)]]);
    expect([response.headers.get("cache-control"), response.headers.get("cdn-cache-control")]).toEqual([
      "no-store",
      null,
    ]);
  });

  test("is not reported if it is an HttpError", async () => {
    const onError = vi.fn();
    const app = routed(() => (
      <Route path="/" load={() => Promise.reject(new HttpError(404))} $catch={caught} />
    ));
    const response = await open({ app, stream, onError, beforePage });
    await response.text();
    expect([response.status, response.headers.get("cache-control"), onError.mock.calls]).toEqual([
      404,
      "no-store",
      [],
    ]);
  });

  test("is reported if a resource keeps it for the view", async () => {
    const onError = vi.fn();
    function Kept() {
      const kept = resource(() => Promise.reject(fault));
      return <p>{kept.status}</p>;
    }
    await (await open({ app: Kept, stream, onError })).text();
    expect(onError.mock.calls).toEqual([[fault, expect.any(Request)]]);
  });

  test("is reported beside one that nothing catches, as is a second of those", async () => {
    const [onError, first, second] = [vi.fn(), new Error("First"), new Error("Second")];
    const due = nextTask();
    const Late = async ({ error }) => {
      await due;
      throw error;
    };
    const app = () => [<Throws $catch={caught} />, <Late error={first} />, <Late error={second} />];
    expect((await open({ app, stream, onError })).status).toBe(500);
    expect(new Set(onError.mock.calls.map(([error]) => error))).toEqual(new Set([fault, first, second]));
  });

  test("is all that ends caching", async () => {
    const { headers } = await open({ app: () => <p $catch={caught}>Fine</p>, stream, beforePage });
    expect(headers.get("cache-control")).toBe("public, max-age=600");
  });
});

describe("a call that travels in the page", () => {
  const api = controller("api", {
    greet: endpoint("POST", "/", ({ request }) => request.headers.get("accept-language")?.length ?? 0),
    late: endpoint("GET", "/late", async ({ cookies }) => (await nextTask(), cookies.set("seen", "1"))),
    busy: endpoint("GET", "/busy", () => Promise.reject(new HttpError(503, "Busy."))),
    broken: endpoint("GET", "/broken", () => Promise.reject(fault)),
  });

  test("has a key of its own for its headers and its body, which cannot be read there", async () => {
    const form = (value) => {
      const body = new FormData();
      body.set("code", value);
      return body;
    };
    const inputs = [
      {},
      { headers: { "accept-language": "secret-de" } },
      { headers: { "accept-language": "secret-fr" } },
      { headers: { authorization: "secret-token" } },
      { body: { code: "secret-body" } },
      { body: form("secret-1") },
      { body: form("secret-2") },
    ];
    const page = await renderToString(
      async () => void (await Promise.all(inputs.map((input) => api.greet(input)))),
    );
    expect(Object.keys(dataOf(page.html))).toHaveLength(inputs.length);
    expect(page.html).not.toContain("secret");
  });

  test("is left for the browser to make if it failed only because the response had begun", async () => {
    const onError = vi.fn();
    const Late = async () => void (await nextTask(), await nextTask(), await api.late());
    const app = () => <Late $fallback="Waiting" $catch="Sorry" />;
    const text = await (await open({ app, stream: true, onError })).text();
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(["late-cookie"]);
    expect(dataOf(text)).toEqual({});
  });

  test("is replayed through a loader only if its failure was meant", async () => {
    const textOf = async (load) =>
      (
        await open({ app: routed(() => <Route path="/" load={() => load()} $catch="Sorry" />), onError() {} })
      ).text();
    expect(dataOf(await textOf(api.broken))).toEqual({});
    const busy = await textOf(api.busy);
    expect(() => dataOf(busy)).toThrow("Busy.");
  });

  test("may hold the key __proto__ beside a date", async () => {
    const load = () => [new Date(0), JSON.parse('{"__proto__":1}')];
    const page = await renderToString(routed(() => <Route path="/" load={load} />));
    const [[[at, typed]]] = Object.values(dataOf(page.html));
    expect([at, Object.entries(typed)]).toEqual([new Date(0), [["__proto__", 1]]]);
  });
});

describe("beforePage", () => {
  test("does not let caches keep a refusal that it returns", async () => {
    const beforePage = ({ headers }) => (
      headers.set("cache-control", "public"),
      new Response("", { status: 403 })
    );
    expect((await open({ beforePage })).headers.get("cache-control")).toBe("no-store");
  });

  test("leaves locals for its own request's loaders, and they do not travel", async () => {
    const app = routed(() => (
      <Route
        path="/"
        load={async ({ locals }) => (await nextTask(), locals.user)}
        component={({ data }) => <p>{data}</p>}
      />
    ));
    const beforePage = ({ locals, url }) => void Object.assign(locals, { user: url.search, key: "secret" });
    const pages = await Promise.all(
      ["?ada", "?bo"].map(async (query) => (await open({ app, beforePage }, `/${query}`)).text()),
    );
    expect(pages.map((page) => /<p>(.*?)<\/p>/.exec(bare(page))[1])).toEqual(["?ada", "?bo"]);
    expect(pages.join()).not.toContain("secret");
  });

  test("may throw a response", async () => {
    const beforePage = () => Promise.reject(Response.redirect("http://app.test/sign-in", 307));
    expect((await open({ beforePage })).status).toBe(307);
  });
});

test("a render on the way to another answer does not make that HTML", async () => {
  const respond = async () => (await renderToString(() => <p>An email</p>), new Response("<b>"));
  const controllers = [controller("a", { get: endpoint("GET", "/", respond) })];
  for (const path of ["/", "/api/a"]) {
    const { headers } = await open({ controllers, beforePage: respond }, path);
    expect(headers.get("content-type")).toBe("text/plain;charset=UTF-8");
  }
});

describe("htmlAttributes", () => {
  const beforePage = ({ locals }) => void (locals.language = 'ar"><script>');
  const htmlAttributes = ({ locals }) => ({ lang: locals.language, dir: "rtl", class: undefined });

  test.each([{ app: () => "Hi" }, { app: () => "Hi", stream: true }, {}])(
    "go on <html>, escaped: %o",
    async (options) => {
      expect(await (await open({ ...options, beforePage, htmlAttributes })).text()).toMatch(
        /^<!doctype html><html lang="ar&quot;[^"]*" class="site" dir="rtl"><head>/,
      );
    },
  );

  test("make the tag where a shell leaves it out, and refuse a bad name", async () => {
    const render = (given) =>
      renderToString(() => "Hi", { shell: "<!doctype html><title>A</title>", htmlAttributes: given });
    expect((await render({ lang: "de" })).page).toMatch(/^<!doctype html><html lang="de"><title>/);
    await expect(render({ "a b": "" })).rejects.toThrow("bad-html-attribute");
  });
});

describe("errorPage", () => {
  const errorPage = ({ error }) => (
    <>
      <Head>
        <title>Sorry</title>
      </Head>
      <h1>Error {error.status}</h1>
    </>
  );
  const controllers = [
    controller("a", { post: endpoint("POST", "/", () => Promise.reject(new HttpError(401))) }),
  ];

  test.each([false, true])(
    "shows an uncaught error in the shell, without the app's script: stream %s",
    async (stream) => {
      const onError = vi.fn();
      const response = await open({ app: () => <Throws />, errorPage, onError, stream });
      const page = bare(await response.text());
      expect([
        response.status,
        response.headers.get("content-type"),
        response.headers.get("cache-control"),
      ]).toEqual([500, "text/html; charset=utf-8", "no-store"]);
      for (const part of ["<title>Sorry</title>", "<h1>Error 500</h1>", "/a.css"])
        expect(page).toContain(part);
      expect(page).not.toContain("/main.js");
      expect(onError).toHaveBeenCalledOnce();
    },
  );

  test("is for people only, also after a form without JavaScript", async () => {
    expect(await (await open({ controllers, errorPage }, "/api/a", { method: "POST" })).text()).toContain(
      "Error 401",
    );
    const forScript = await open({ controllers, errorPage }, "/api/a", { method: "POST", headers: {} });
    expect(await forScript.json()).toEqual({ message: "HTTP 401" });
  });

  test("that fails itself leaves the plain text, and is reported", async () => {
    const onError = vi.fn();
    const app = () => <Throws error={new HttpError(403, "No.")} />;
    const response = await open({ app, errorPage: () => <Throws />, onError });
    expect([response.status, await response.text(), onError.mock.calls[0][0]]).toEqual([403, "No.", fault]);
  });
});

describe("beforeResponse", () => {
  const controllers = [
    controller("a", { get: endpoint("GET", "/", ({ cookies }) => cookies.set("a", "1")) }),
  ];

  test("sees pages, controllers' answers and errors, with their headers and locals, and may change them", async () => {
    const log = [];
    const options = {
      controllers,
      app: routed(() => <Route path="/" component={() => "Home"} />),
      beforeEndpoint: ({ locals }) => void (locals.user = "Ada"),
      beforeResponse({ request, url, status, headers, locals, duration }) {
        log.push([request.method, url.pathname, status, headers.get("cache-control"), locals.user]);
        expect(duration).toBeGreaterThan(0);
        headers.set("x-frame-options", "DENY");
      },
    };
    for (const path of ["/", "/api/a", "/api/b"]) {
      const { headers } = await open(options, path);
      expect([headers.get("x-frame-options"), headers.getSetCookie().length]).toEqual([
        "DENY",
        +(path === "/api/a"),
      ]);
    }
    expect(log).toEqual([
      ["GET", "/", 200, "private, no-cache", undefined],
      ["GET", "/api/a", 204, "no-store", "Ada"],
      ["GET", "/api/b", 404, "no-store", undefined],
    ]);
  });

  test("that fails lets nothing out, and is reported", async () => {
    const onError = vi.fn();
    const response = await open({
      app: () => "Private",
      onError,
      beforeResponse: () => Promise.reject(fault),
    });
    expect([response.status, onError.mock.calls.length]).toEqual([500, 1]);
    expect(await response.text()).not.toContain("Private");
  });
});
