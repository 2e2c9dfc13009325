import { lazy, render, signal } from "oriel";
import { Link, navigate, Route, Router, url } from "oriel/router";
import { expect, onTestFinished, test, vi } from "vitest";
import { inEverySetup, settled, traverse } from "../../test-support/routes.tsx";
import { container, mount, nextTask, set, watchWarnings } from "../../test-support/views.ts";
import { currentHost } from "../hosts/host.ts";

const everywhere = () => <Route path="*" component={() => url.value.pathname} />;

/** Clicks, and says whether the router took the click. The browser is kept from following it either way. */
function isTaken(element, init = {}) {
  let wasPrevented;
  const last = (event) => ((wasPrevented = event.defaultPrevented), event.preventDefault());
  addEventListener("click", last, { once: true });
  element.dispatchEvent(
    new MouseEvent("click", { bubbles: true, cancelable: true, composed: true, ...init }),
  );
  return wasPrevented;
}

inEverySetup(({ open, address, link }) => {
  test("plain clicks are taken, also in a shadow root, in SVG and on an image map", async () => {
    const view = await open("/", everywhere);
    const shadow = container().attachShadow({ mode: "open" });
    onTestFinished(
      render(
        () => (
          <a href={link("/shadow")}>
            <b />
          </a>
        ),
        shadow,
      ),
    );
    const links = mount(() => [
      <a href={link("/plain")} target="_self">
        <b />
      </a>,
      <svg>
        <a href={link("/svg")}>
          <circle />
        </a>
        <a xlink:href={link("/xlink")}>
          <rect />
        </a>
        <Link to="/link">
          <path />
        </Link>
      </svg>,
      <map>
        <area href={link("/area")} />
      </map>,
    ]);
    const shown = [];
    for (const target of [shadow.querySelector("b"), ...links.querySelectorAll("b,circle,rect,path,area")]) {
      expect(isTaken(target)).toBe(true);
      await settled();
      shown.push(view.textContent);
    }
    expect(shown).toEqual(["/shadow", "/plain", "/svg", "/xlink", "/link", "/area"]);
    expect(links.querySelector("path").parentNode).toBeInstanceOf(SVGAElement);
  });

  test("all other clicks are left to the browser", async () => {
    await open("/", everywhere, { external: ["/api/*", "/manual.pdf"] });
    const to = link("/x");
    const plain = mount(() => <a href={to} />).firstChild;
    for (const init of [
      { ctrlKey: true },
      { metaKey: true },
      { shiftKey: true },
      { altKey: true },
      { button: 1 },
    ])
      expect(isTaken(plain, init), JSON.stringify(init)).toBe(false);

    const links = mount(() => [
      <a href={to} target="_blank" />,
      <a href={to} download />,
      <a href={to} rel="noopener external" />,
      <a href={`https://example.test/${to}`} />,
      <a href="//example.test/x" />,
      <a href="mailto:a@example.test" />,
      <a href={`blob:${location.origin}/x`} />,
      <a href={`http://ann@${location.host}/${to}`} />,
      <a href="/manual.pdf" />,
      <a href="/api/users" />,
      <a href="http://" />,
      <a />,
      <Link to="/manual.pdf" />,
      <Link to="//example.test" />,
    ]);
    for (const anchor of links.children) expect(isTaken(anchor), anchor.outerHTML).toBe(false);

    mount(() => <a href={to} onclick={(event) => event.preventDefault()} />).firstChild.click();
    await settled();
    expect(address()).toBe("/");
  });

  test("navigate refuses scripts, and hands other origins and external paths to the browser", async () => {
    await open("/", () => [everywhere(), <Route path="/out" redirect="//example.test/x" />]);
    const left = [];
    vi.spyOn(currentHost(), "leave").mockImplementation((to) => left.push(to.href));
    for (const to of ["javascript:alert(1)", " java\nscript:alert(1)"])
      await expect(navigate(to)).rejects.toMatchObject({ code: "script-navigation" });
    for (const to of ["//example.test/x", "/\\example.test/x", "/out", "/api/x"])
      expect(await navigate(to)).toBe(false);
    expect(left).toEqual([...Array(3).fill("http://example.test/x"), `${location.origin}/api/x`]);
    expect(address()).toBe("/");
  });

  test("navigate takes relative paths and the app's own full addresses", async () => {
    await open("/a/b?x=1", everywhere);
    const first = url.value.href;
    const visited = [];
    for (const to of ["c", "?y=2", "#z", "../d", new URL(first)])
      visited.push((await navigate(to), address()));
    expect(visited).toEqual(["/a/c", "/a/c?y=2", "/a/c?y=2#z", "/d", "/a/b?x=1"]);
  });

  test("a Link passes attributes on, and marks itself while it is current", async () => {
    const [to, onclick] = [signal("/todos"), vi.fn()];
    const nav = mount(() => [
      <Link to={to.value} class={{ big: true }} onclick={onclick} replace>
        All
      </Link>,
      <Link to="/" />,
      <Link to="/todos?done=1" />,
    ]);
    await open("/todos/", everywhere);
    const marks = () => [...nav.children].map((a) => `${a.ariaCurrent} ${a.hasAttribute("data-active")}`);
    expect(nav.firstChild.outerHTML).toBe(
      `<a href="${link("/todos")}" class="big" aria-current="page" data-active="">All</a>`,
    );
    expect(marks()).toEqual(["page true", "null false", "null false"]);
    await navigate("/todos?done=1");
    expect(marks()).toEqual(["page true", "null false", "page true"]);
    await navigate("/todos/1");
    expect(marks().slice(0, 2)).toEqual(["null true", "null false"]);

    set(to, "/other");
    nav.firstChild.click();
    await settled();
    expect([address(), onclick.mock.calls.length]).toEqual(["/other", 1]);
    await traverse(-1);
    await settled();
    expect(address()).toBe("/todos?done=1");
  });

  test("an exact Link compares the whole query, in any order", async () => {
    const targets = ["/list", "/list?feed=mine", "/list?page=2&feed=mine"];
    const nav = mount(() => targets.map((to) => <Link to={to} exact />));
    const marked = () => [...nav.children].map((a) => `${a.ariaCurrent} ${a.hasAttribute("data-active")}`);
    await open("/list?feed=mine", everywhere);
    expect(marked()).toEqual(["null false", "page true", "null false"]);
    await navigate("/list?feed=mine&page=2");
    expect(marked()).toEqual(["null false", "null false", "page true"]);
    await navigate("/list/below");
    expect(marked()).toEqual(Array(3).fill("null false"));
    expect(nav.firstChild.hasAttribute("exact")).toBe(false);
  });

  test("a Link navigates in the app wherever its click is stopped, and from a closed shadow root", async () => {
    const view = await open("/", everywhere);
    const stop = (event) => event.stopPropagation();
    const inClosedRoot = (make) => {
      const root = container().attachShadow({ mode: "closed" });
      onTestFinished(render(make, root));
      return root;
    };
    const capturing = mount(() => <Link to="/capture" />);
    capturing.addEventListener("click", stop, true);
    const roots = [
      mount(() => (
        <p onclick={stop}>
          <Link to="/around" />
        </p>
      )),
      mount(() => <Link to="/own" onclick={stop} />),
      mount(() => (
        <Link to="/inside">
          <b onclick={stop} />
        </Link>
      )),
      capturing,
      inClosedRoot(() => <Link to="/closed" />),
      inClosedRoot(() => (
        <p onclick={stop}>
          <Link to="/both" />
        </p>
      )),
    ];
    const shown = [];
    for (const root of roots) {
      const event = new MouseEvent("click", { bubbles: true, cancelable: true, composed: true });
      (root.querySelector("b") ?? root.querySelector("a")).dispatchEvent(event);
      expect(event.defaultPrevented).toBe(true);
      await settled();
      shown.push(view.textContent);
    }
    expect(shown).toEqual(["/around", "/own", "/inside", "/capture", "/closed", "/both"]);

    const refuse = (event) => (event.stopPropagation(), event.preventDefault());
    mount(() => (
      <p onclick={refuse}>
        <Link to="/refused" />
      </p>
    ))
      .querySelector("a")
      .click();
    await settled();
    expect(address()).toBe("/both");
  });

  test.each([
    ["at once", (root) => root, "stopImmediatePropagation"],
    ["on the window, on its way down", () => window, "stopPropagation"],
  ])("so it does if its click is stopped %s, unless it is then cancelled", async (_, targetOf, stop) => {
    await open("/", everywhere);
    for (const to of ["/stopped", "/cancelled"]) {
      const root = mount(() => <Link to={to} />);
      const listener = (event) => (event[stop](), to === "/cancelled" && event.preventDefault());
      targetOf(root).addEventListener("click", listener, { capture: true, once: true });
      const event = new MouseEvent("click", { bubbles: true, cancelable: true });
      root.querySelector("a").dispatchEvent(event);
      expect(event.defaultPrevented).toBe(true);
      await settled();
      expect(address()).toBe("/stopped");
    }
  });

  test("development warns, once, of a Link that only * matches", async () => {
    const warnings = watchWarnings();
    const to = signal("/known");
    const targets = ["/typo", "/typo?again", "/api/file", "//example.test/x", "#part"];
    mount(() => [<Link to={to.value} />, targets.map((one) => <Link to={one} />)]);
    await open("/lost", () => [everywhere(), <Route path="/known" />]);
    set(to, "/later");
    const paths = warnings.messages.map((message) => /dead-link.*?"(.*?)"/.exec(message)[1]);
    expect(paths).toEqual(__DEV__ ? ["/typo", "/later"] : []);
  });

  test("a * with the status 200 is a page that may be linked to", async () => {
    const warnings = watchWarnings();
    await open("/", () => <Route path="*" status={200} component={() => <Link to="/any" />} />);
    expect(warnings.messages).toEqual([]);
  });

  test("a Link never points at a script, nor at a host that its path did not name", async () => {
    const warnings = watchWarnings();
    await open("/", () => <Route path="*" status={200} />);
    const [script, dotted] = mount(() => [
      <Link to="javascript:alert(1)" />,
      <Link to="/.//example.test" />,
    ]).children;
    expect([script.hasAttribute("href"), warnings.codes()]).toEqual([false, ["script-url"]]);
    expect(dotted.host).toBe(location.host);
  });

  test.each(["pointerenter", "focus"])("a Link fetches code, and no data, on %s", async (type) => {
    const [code, load] = [vi.fn(async () => () => "page"), vi.fn()];
    const Page = lazy(code);
    await open("/", () => [everywhere(), <Route path="/page" component={Page} load={load} />]);
    const [off, on] = mount(() => [<Link to="/page" preload={false} />, <Link to="/page" />]).children;
    const callsAfter = async (anchor) => (
      anchor.dispatchEvent(new Event(type)),
      await nextTask(),
      code.mock.calls.length
    );
    expect([await callsAfter(off), await callsAfter(on), load.mock.calls.length]).toEqual([0, 1, 0]);
  });
});

test("the base is stripped once and added once, at a segment boundary", async () => {
  const home = location.href;
  onTestFinished(() => history.replaceState(null, "", home));
  history.pushState(null, "", "/app");
  const view = mount(() => <Router base="/app/">{everywhere}</Router>);
  await settled();
  expect(view.textContent).toBe("/");
  await navigate("/app/x/app");
  expect([view.textContent, location.pathname]).toEqual(["/app/x/app", "/app/app/x/app"]);
  const links = mount(() => [<Link to="/" />, <a href="/app/x/app" />, <a href="/apple" />]).children;
  expect(links[0].getAttribute("href")).toBe("/app/");
  expect([...links].map((anchor) => isTaken(anchor))).toEqual([true, true, false]);
  await settled();
  expect(view.textContent).toBe("/x/app");
});
