import { Link, navigate, Route, url } from "oriel/router";
import { expect, onTestFinished, test, vi } from "vitest";
import { inEverySetup, settled, traverse } from "../../test-support/routes.tsx";

const Tall = () => <div style="height: 4000px" />;

function inShadowRoot(content) {
  const host = document.createElement("div");
  host.attachShadow({ mode: "open" }).append(content);
  return host;
}

inEverySetup(({ open }) => {
  const openTall = () => {
    onTestFinished(() => scrollTo(0, 0));
    return open("/", () => <Route path="*" component={Tall} />);
  };
  const go = async (distance) => (await traverse(distance), settled());

  test.each([
    ["an anchor's name", "#a%20%22b", () => <a name={'a "b'}>x</a>, (target) => target],
    ["an id that holds an escape", "#50%25", () => <p id="50%25">x</p>, (target) => target],
    ["an element called top", "#top", () => <p id="top">x</p>, (target) => target],
    [
      "an id in shadow roots",
      "#part",
      () => <p id="part">x</p>,
      (target) => inShadowRoot(inShadowRoot(target)),
    ],
  ])("a fragment finds %s, and gives it the focus", async (_, hash, make, wrap) => {
    onTestFinished(() => scrollTo(0, 0));
    let target;
    function Doc() {
      target = make();
      return [<Tall />, wrap(target), <Tall />];
    }
    await open("/", () => [<Route path="/" />, <Route path="/doc" component={Doc} />]);
    await navigate(`/doc${hash}`);
    await settled();
    expect(Math.abs(target.getBoundingClientRect().top)).toBeLessThan(1);
    expect(target.getRootNode().activeElement).toBe(target);
  });

  test.each(["#top", "#TOP", "#"])("a Link to %s leads to the top", async (to) => {
    const view = await open("/", () => <Route path="/" component={() => [<Tall />, <Link to={to} />]} />);
    scrollTo(0, 2000);
    view.querySelector("a").click();
    await settled();
    expect(scrollY).toBe(0);
  });

  test.each([
    [null, true],
    [{ theirs: 1 }, true],
    [null, false],
    [{ theirs: 1 }, false],
  ])("Back finds its place after replaceState(%o), with the Navigation API: %s", async (state, hasApi) => {
    if (!hasApi) vi.stubGlobal("navigation", undefined);
    await openTall();
    await navigate("/a", { state: "ours" });
    history.replaceState(state, "");
    scrollTo(0, 1200);
    await navigate("/b");
    scrollTo(0, 700);
    await go(-1);
    expect([scrollY, url.value.state, history.state.theirs]).toEqual([1200, "ours", state?.theirs]);
    await go(1);
    expect(scrollY).toBe(700);
  });

  test.runIf(globalThis.navigation)(
    "a state of other code that is no plain object is left as it is",
    async () => {
      await openTall();
      history.replaceState(["theirs"], "");
      await navigate("/b");
      await go(-1);
      expect(history.state).toEqual(["theirs"]);
    },
  );

  test.runIf(globalThis.navigation).each([null, "text"])(
    "so does Forward, to an entry that Back left after replaceState(%o)",
    async (state) => {
      await openTall();
      await navigate("/a");
      scrollTo(0, 1200);
      history.replaceState(state, "");
      await go(-1);
      await go(1);
      expect(scrollY).toBe(1200);
    },
  );
});
