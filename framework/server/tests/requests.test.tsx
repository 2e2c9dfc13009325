import { computed, consume, createContext, provide, resource, signal } from "oriel";
import { Link, query, Route, Router, url } from "oriel/router";
import { renderToStream, renderToString } from "oriel/server";
import { persist, store } from "oriel/store";
import { describe, expect, test } from "vitest";
import { transfer } from "../../async/transfer.ts";
import { bare, dataOf, htmlOf } from "../../test-support/pages.ts";
import { isCollected, nextTask, watchWarnings } from "../../test-support/views.ts";

const session = store("session", {
  state: { name: "nobody", theme: "light" },
  computed: { shout: (state) => state.name.toUpperCase() },
  actions: { rename: (state, name) => void (state.name = name) },
  tasks: {
    async signIn(name, delay) {
      await delay();
      this.rename(name);
    },
  },
});
persist(session, { version: 1 });
const mark = signal("!");
const greeting = computed(() => `hi ${session.name}${mark.value}`);

describe("each request has its own", () => {
  test("200 interleaved renders never mix stores, computeds, context or the URL", async () => {
    const User = createContext("");
    // Microtasks and tasks both, so that one request flushes the updates of another.
    const shared = [nextTask(), nextTask().then(nextTask)];
    const delay = (seed) => async () => {
      await shared[seed % 2];
      for (let left = (seed * 7) % 5; left--;) await (seed % 3 ? undefined : nextTask());
    };
    async function Late({ n }) {
      await delay(n + 1)();
      return (
        <i>
          {consume(User).value} {url.value.pathname} {session.shout}
        </i>
      );
    }
    function Page({ n }) {
      provide(User, `c${n}`);
      void session.signIn(`u${n}`, delay(n));
      return (
        <p>
          {greeting.value} {session.name !== "nobody" && <Late n={n} />}
        </p>
      );
    }
    const numbers = [...Array(200).keys()];
    const pages = await Promise.all(
      numbers.map((n) => renderToString(() => <Page n={n} />, { url: `/${n}` })),
    );
    expect(pages.map(({ html }) => [bare(html), dataOf(html)])).toEqual(
      numbers.map((n) => [
        `<p>hi u${n}! <i>c${n} /${n} U${n}</i></p>`,
        { "store session": { name: `u${n}` } },
      ]),
    );
    expect(session.name).toBe("nobody");
  });

  test("a write to a module-level signal is an error, and a component's own is not", async () => {
    await expect(htmlOf(() => (mark.value = "?"))).rejects.toThrow(/shared-signal/);
    function Own() {
      const count = signal(1);
      count.value = 2;
      return count;
    }
    expect(await htmlOf(Own)).toBe("2");
  });

  test("a signal of a module that a request has loaded does not carry its writes to the next", async () => {
    let loaded;
    async function Page({ name }) {
      loaded ??= await nextTask().then(() => signal("initial"));
      if (name) loaded.value = name;
      return <p>{loaded.value}</p>;
    }
    expect(await htmlOf(() => <Page name="first" />)).toBe("<p>first</p>");
    expect(await htmlOf(() => <Page />)).toBe("<p>initial</p>");
    await expect(htmlOf(() => <Page name="second" />)).rejects.toThrow(/shared-signal/);
  });

  test("JSX at module level serves many requests at once", async () => {
    const icon = <svg />;
    async function Page() {
      const view = <p>{icon}</p>;
      await nextTask();
      return view;
    }
    expect(await Promise.all([htmlOf(Page), htmlOf(Page)])).toEqual(Array(2).fill("<p><svg></svg></p>"));
  });

  test("nothing of a request outlives it, though it has read a module's signal", async () => {
    let reference;
    function Page() {
      const held = {};
      reference = new WeakRef(held);
      return <p title={held && greeting.value}>{held && mark.value}</p>;
    }
    await htmlOf(Page);
    expect(await isCollected(reference)).toBe(true);
  });
});

describe("the router", () => {
  const Layout = ({ children }) => (
    <main>
      <Link to="/users/7" class="x">
        7
      </Link>
      {children}
    </main>
  );
  const fail = (status) => () => Promise.reject(Object.assign(new Error("no"), { status }));
  const routes = () => (
    <Router>
      <Route path="/" component={Layout}>
        <Route
          path="/users/:id"
          title={({ data }) => data.name}
          load={async ({ params }) => ({ name: `User ${params.id}` })}
          component={({ data }) => (
            <h1>
              {data.name}
              {query("tab").value}
            </h1>
          )}
        />
      </Route>
      <Route path="/old" redirect="/users/1" />
      <Route path="/private" guard={() => "/users/2?from=private"} />
      <Route path="/deleted" load={fail(410)} $catch={() => "gone"} />
      <Route path="*" component={() => "lost"} />
    </Router>
  );

  test("takes the request's URL, and sends its title and its loader's data", async () => {
    const { html, head, status, headers } = await renderToString(routes, {
      url: "/shop/users/7?tab=!",
      base: "/shop/",
    });
    expect(bare(html)).toBe(
      '<main><a class="x" href="/shop/users/7" aria-current="page" data-active="">7</a><h1>User 7!</h1></main>',
    );
    expect([bare(head), status, headers.get("content-type")]).toEqual([
      "<title>User 7</title>",
      200,
      "text/html; charset=utf-8",
    ]);
    expect(Object.values(dataOf(html))).toEqual([[{ name: "User 7" }, undefined]]);
  });

  test.each([
    ["/nowhere", 404, null],
    ["//other.example/users/7", 404, null],
    ["/deleted", 410, null],
    ["/old", 302, "/users/1"],
    ["/private", 302, "/users/2?from=private"],
  ])("answers %s with %i", async (url, expected, location) => {
    for (const render of [renderToString, renderToStream]) {
      const { status, headers, redirect } = await render(routes, { url });
      expect([status, headers.get("location"), redirect ?? null]).toEqual([expected, location, location]);
    }
  });
});

describe("data for the browser", () => {
  const pageWith = (load) =>
    renderToString(async () => void (await transfer("</script>", load)), { nonce: "n" });

  test("keeps rich values, and cannot end its script", async () => {
    const value = { text: "</script><!--<script>\u2028", when: new Date(0), map: new Map([[1n, undefined]]) };
    const { html } = await pageWith(() => value);
    expect(html.match(/<\/?script[^>]*>/g)).toEqual([
      '<script type="application/json" data-oriel nonce="n">',
      "</script>",
    ]);
    expect(dataOf(html)).toEqual({ "</script>": value });
  });

  test("holds a result, but not what was loaded on the way to it", async () => {
    const { html } = await pageWith(
      async () => (await nextTask(), (await transfer("inner", () => "secret")).length),
    );
    expect(dataOf(html)).toEqual({ "</script>": 6 });
  });

  test("holds no resource that was made on the way to a result", async () => {
    const { html } = await pageWith(() => void resource(() => "secret"));
    expect(html).not.toContain("secret");
  });

  test("leaves out what cannot travel, and says where it is", async () => {
    const warnings = watchWarnings();
    const { html } = await pageWith(() => ({ user: { save() {} } }));
    expect(dataOf(html)).toEqual({});
    expect(warnings.messages).toEqual([expect.stringMatching(/not-serialisable.*\.user\.save/)]);
  });

  test("leaves out resources that could be taken for each other", async () => {
    const Show = ({ load }) => resource(() => load());
    const { html } = await renderToString(() => [<Show load={() => 1} />, <Show load={() => 2} />]);
    expect([bare(html), dataOf(html)]).toEqual(["12", {}]);
  });
});
