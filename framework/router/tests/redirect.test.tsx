import { beforeLeave, navigate, query, redirect, Route } from "oriel/router";
import { expect, test, vi } from "vitest";
import { inEverySetup, settled, traverse } from "../../test-support/routes.tsx";
import { later, nextTask, watchErrors } from "../../test-support/views.ts";
import { currentHost } from "../hosts/host.ts";

const page = (path) => <Route path={path} component={() => path} />;
const throwing = (to) => () => {
  throw redirect(to);
};

inEverySetup(({ open, address }) => {
  test.each([
    ["thrown by a guard", { guard: throwing("/login") }],
    ["returned by a guard", { guard: async () => redirect("/login") }],
    ["thrown by a loader", { load: throwing("/login") }],
    ["thrown by an async loader", { load: () => nextTask().then(throwing("login")) }],
    ["returned by a loader", { load: () => redirect("/login") }],
  ])("a redirect %s is followed, shows nothing on the way and leaves no entry", async (_, props) => {
    const [never, mayLeave] = [vi.fn(), vi.fn(() => true)];
    const view = await open("/", () => [
      <Route path="/" component={() => (beforeLeave(mayLeave), "home")} />,
      <Route path="/private" {...props} component={never} $catch={never} />,
      page("/login"),
    ]);
    expect(await navigate("/private")).toBe(true);
    expect([view.textContent, address(), never.mock.calls]).toEqual(["/login", "/login", []]);
    expect(mayLeave).toHaveBeenCalledOnce();
    await traverse(-1);
    await settled();
    expect(address()).toBe("/");
  });

  test("the first page's loader may redirect, and so may one that runs again for a new query", async () => {
    const load = ({ url }) => (url.search ? redirect("/login") : "list");
    const view = await open("/old", () => [
      <Route path="/old" load={throwing("/list")} />,
      <Route path="/list" load={load} component={({ data }) => data} />,
      page("/login"),
    ]);
    expect([view.textContent, address()]).toEqual(["list", "/list"]);
    query("mine").value = "1";
    await settled();
    expect([view.textContent, address()]).toEqual(["/login", "/login"]);
  });

  test("a page that is behind its fallback gives its entry to the redirect", async () => {
    const answer = later();
    const view = await open("/", () => [
      <Route path="/slow" load={() => answer.promise} $fallback="waiting" />,
      ["/", "/login"].map(page),
    ]);
    const shown = navigate("/slow");
    await expect.poll(address).toBe("/slow");
    await answer.reject(redirect("/login"));
    expect([await shown, view.textContent, address()]).toEqual([true, "/login", "/login"]);
    await traverse(-1);
    await settled();
    expect(address()).toBe("/");
  });

  test.each([
    ["is shown", true, "/next"],
    ["is cancelled", false, "/login"],
  ])("a redirect gives way to a later navigation, which %s", async (_, isAllowed, end) => {
    const [answer, permission] = [later(), later()];
    let mayLeave = () => true;
    const Layout = ({ children }) => (beforeLeave(() => mayLeave()), children);
    const view = await open("/", () => [
      <Route component={Layout}>
        <Route path="/slow" load={() => answer.promise} $fallback="waiting" />
      </Route>,
      ["/", "/login", "/next"].map(page),
    ]);
    void navigate("/slow");
    await expect.poll(address).toBe("/slow");
    mayLeave = () => permission.promise;
    void navigate("/next");
    await answer.reject(redirect("/login"));
    expect(address()).toBe("/slow");
    await permission.resolve(isAllowed);
    await settled();
    expect([view.textContent, address()]).toEqual([end, end]);
  });

  test("a loader of a navigation that was overtaken cannot redirect", async () => {
    const answer = later();
    await open("/", () => [<Route path="/slow" load={() => answer.promise} />, ["/", "/next"].map(page)]);
    void navigate("/slow");
    await nextTask();
    await navigate("/next");
    await answer.reject(redirect("/"));
    await settled();
    expect(address()).toBe("/next");
  });

  test.each([{}, { $fallback: "waiting" }])(
    "loaders that redirect for ever are an error (%o)",
    async (flags) => {
      const caught = (error) => error.code;
      const load = () => nextTask().then(throwing("/loop"));
      const view = await open("/", () => [
        page("/"),
        flags.$fallback ? (
          <Route path="/loop" load={load} $catch={caught} $fallback="waiting" />
        ) : (
          <Route path="/loop" load={load} $catch={caught} />
        ),
      ]);
      await navigate("/loop");
      expect(view.textContent).toBe("redirect-loop");
    },
  );

  test("a loader may send the user to another origin, but not to a script", async () => {
    const view = await open("/", () => [
      page("/"),
      <Route path="/away" load={throwing("https://example.test/")} />,
      <Route path="/script" load={throwing("javascript:alert(1)")} $catch={(error) => error.code} />,
    ]);
    const leave = vi.spyOn(currentHost(), "leave").mockImplementation(() => {});
    expect([await navigate("/away"), leave.mock.calls.map(([to]) => to.href)]).toEqual([
      false,
      ["https://example.test/"],
    ]);
    await navigate("/script");
    expect(view.textContent).toBe("script-navigation");
  });

  test("a redirect route keeps an encoded slash, and the origin", async () => {
    await open("/", () => [<Route path="/v1/:rest*" redirect="/:rest*" />, <Route path="*" />]);
    expect([await navigate("/v1/%2Fabout"), address()]).toEqual([true, "/%2Fabout"]);
  });

  test.each(["/docs/:rest", "/docs/:rest(.*)"])(
    "a redirect to %s passes on a rest, whole or empty",
    async (to) => {
      await open("/", () => [<Route path="/old/:rest(.*)" redirect={to} />, <Route path="*" />]);
      await navigate("/old/a/b");
      expect(address()).toBe("/docs/a/b");
      await navigate("/old/");
      expect(address()).toBe("/docs");
    },
  );

  test("a redirect that a component throws is an error that says so", async () => {
    const errors = watchErrors();
    await open("/", () => <Route path="/" component={throwing("/login")} />);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/stray-redirect.*\/login/)]);
  });
});

test("a status that is no redirect's is refused", () => {
  expect(() => redirect("/", 200)).toThrow(/bad-redirect-status/);
});
