import { app, boot, effect, Head, onMount, signal } from "oriel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { container, later, mount, nextTask, set, watchErrors } from "../test-support/views.ts";
import { delayBoot } from "./startup.ts";

function shell() {
  const target = container();
  target.innerHTML = "<p>splash</p><style></style>";
  return target;
}

function start(root, target, options) {
  const booting = boot(app(root, options), target);
  onTestFinished(() =>
    booting.then(
      ({ dispose }) => dispose(),
      () => {},
    ),
  );
  return booting;
}

const Wait = async ({ until }) => await until.promise;

describe("boot", () => {
  test("the splash stays until stores have loaded and the root is ready, and then it swaps", async () => {
    const [target, stored, data, log] = [shell(), later(), later(), []];
    delayBoot(stored.promise);
    function Root() {
      log.push("built");
      onMount(() => void log.push(target.textContent));
      return (
        <main>
          <Wait $await until={data} />
        </main>
      );
    }
    const booting = start(Root, target);
    await nextTask();
    expect(log).toEqual([]);
    await stored.resolve();
    expect([log, target.textContent]).toEqual([["built"], "splash"]);
    await data.resolve("ready");
    expect([log, target.innerHTML]).toEqual([["built", "ready"], "<style></style><main>ready</main>"]);
    (await booting).dispose();
    expect(target.innerHTML).toBe("<style></style>");
  });

  test("the root may be async, and is live", async () => {
    const [target, count] = [shell(), signal(1)];
    const { dispose } = await boot(
      app(async () => (await 0, (<b>{count.value}</b>))),
      target,
    );
    set(count, 2);
    expect(target.textContent).toBe("2");
    dispose();
  });

  test("a second app is refused while the first runs, and leaves both targets alone", async () => {
    const [first, second] = [shell(), shell()];
    const { dispose } = await start(() => "one", first);
    await expect(start(() => "two", second)).rejects.toMatchObject({ code: "second-app" });
    expect([first.textContent, second.textContent]).toEqual(["one", "splash"]);
    dispose();
    await start(() => "two", second);
    expect(second.textContent).toBe("two");
  });

  test("an app is refused as a tag and as a child", () => {
    const App = app(() => "x");
    expect(() => mount(() => <App />)).toThrow(/app-as-child/);
    expect(() => mount(() => <p>{App}</p>)).toThrow(/app-as-child/);
  });

  test("a component in place of an app is refused", async () => {
    await expect(boot(() => "x", shell())).rejects.toMatchObject({ code: "bad-boot" });
  });

  const fail = () => {
    throw new Error("<b>no config</b>");
  };
  const Rejects = async () => fail();
  test.each([
    ["throws", fail],
    ["rejects", Rejects],
    [
      "awaits something that fails",
      () => (
        <main>
          <p $then={() => {}}>
            <Rejects $await />
          </p>
        </main>
      ),
    ],
  ])("a root that %s gives a readable message, never a blank page", async (_, root) => {
    const [target, onError] = [shell(), vi.fn()];
    await expect(start(root, target, { onError })).rejects.toThrow("no config");
    expect(target.querySelector("[role=alert]").innerText).toMatch(/could not start\s+<b>no config<\/b>/);
    expect([target.textContent.includes("splash"), onError.mock.calls.length]).toEqual([false, 1]);
  });

  test("a part that nobody awaits may fail without failing the boot", async () => {
    const [target, data, errors] = [shell(), later(), watchErrors()];
    const booting = start(
      () => (
        <main>
          <Rejects />
          <Wait $await until={data} />
        </main>
      ),
      target,
    );
    await nextTask();
    await data.resolve("ready");
    await booting;
    expect([target.textContent, errors.length]).toEqual(["ready", 1]);
  });

  test("a later error goes to onError, and what that throws to reportError", async () => {
    const [errors, seen, count] = [watchErrors(), [], signal(0)];
    function Root() {
      effect(() => count.value && fail());
    }
    const onError = (error) => {
      if (seen.push(error) > 1) throw "worse";
    };
    await start(Root, shell(), { onError });
    set(count, 1);
    expect([seen.length, errors]).toEqual([1, []]);
    set(count, 2);
    expect(errors).toEqual(["worse"]);
  });
});

describe("Head", () => {
  const all = (selector, read) => [...document.head.querySelectorAll(selector)].map(read);
  const descriptions = () => all("meta[name=description]", (meta) => meta.content);
  const titles = () => all("title", (title) => title.text);

  test("the latest title and meta stand alone, and the earlier ones come back", () => {
    const own = Object.assign(document.createElement("meta"), { name: "description", content: "shell" });
    document.head.append(own);
    onTestFinished(() => own.remove());
    const [before, name, deep] = [titles(), signal("a"), signal(false)];
    const Page = () => (
      <Head>
        <title>Page {name.value}</title>
        <meta name="description" content={name.value} />
      </Head>
    );
    const root = mount(() => (
      <div>
        <Head>
          <title>App</title>
        </Head>
        <main>{deep.value && <Page />}</main>
      </div>
    ));
    expect([titles(), descriptions(), root.textContent]).toEqual([["App"], ["shell"], ""]);
    set(deep, true);
    set(name, "b");
    expect([document.title, titles(), descriptions()]).toEqual(["Page b", ["Page b"], ["b"]]);
    set(deep, false);
    expect([titles(), descriptions()]).toEqual([["App"], ["shell"]]);
    root.dispose();
    expect(titles()).toEqual(before);
  });

  test("an earlier one may go while a later one stands", () => {
    const [first, before] = [signal(true), titles()];
    const root = mount(() => [
      <Head>{first.value && <title>First</title>}</Head>,
      <Head>
        <title>Second</title>
      </Head>,
    ]);
    set(first, false);
    expect(titles()).toEqual(["Second"]);
    root.dispose();
    expect(titles()).toEqual(before);
  });

  test("links add up, but there is one canonical", () => {
    const links = () => all("link[data-test]", (link) => link.getAttribute("href"));
    const Links = ({ to }) => (
      <Head>
        <link data-test rel="alternate" href={to} />
        <link data-test rel="canonical" href={`${to}!`} />
      </Head>
    );
    const root = mount(() => [<Links to="/a" />, <Links to="/b" />]);
    expect(links()).toEqual(["/a", "/b", "/b!"]);
    root.dispose();
    expect(links()).toEqual([]);
  });
});

test("a view in place of the root fails, and development names the cause", async () => {
  watchErrors();
  const attempt = async () => start(<p />, shell());
  await expect(attempt()).rejects.toThrow(__DEV__ ? "bad-root" : TypeError);
});
