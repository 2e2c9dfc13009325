import { Head, signal } from "oriel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { later, mount, nextTask, set, watchErrors } from "../../test-support/views.ts";

function file(content, type) {
  const url = URL.createObjectURL(new Blob([content], { type }));
  onTestFinished(() => URL.revokeObjectURL(url));
  return url;
}
const picture = (width = 7) =>
  file(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`, "image/svg+xml");
const notAPicture = () => file("nothing", "image/png");

/** A tenth of a second of silence. */
function sound() {
  const words = (...values) => new Uint32Array(values);
  return file(
    new Blob([
      "RIFF",
      words(836),
      "WAVEfmt ",
      words(16, 0x10001, 8000, 8000, 0x80001),
      "data",
      words(800),
      new Uint8Array(800),
    ]),
    "audio/wav",
  );
}

const showError = (error, retry) => <button onclick={retry}>{error.code}</button>;

/** Mounts a view in a gate, and resolves to what `inspect` sees at the moment when the gate opens. */
function whenShown(view, inspect) {
  return new Promise((resolve, reject) => {
    const root = mount(() => (
      <div $fallback="wait" $then={() => resolve(inspect(root))} $catch={(error) => void reject(error)}>
        {view}
      </div>
    ));
    expect(root.innerHTML).toBe("wait");
  });
}
const widthOfImage = (root) => root.querySelector("img").naturalWidth;

describe("an awaited image", () => {
  test("has loaded when its gate opens, also from the cache", async () => {
    const src = picture();
    for (let round = 0; round < 2; round++)
      expect(await whenShown(() => <img $await src={src} />, widthOfImage)).toBe(7);
  });

  test("may have loaded before it came", async () => {
    const Loaded = Object.assign(new Image(), { src: picture() });
    await new Promise((resolve) => Loaded.addEventListener("load", resolve));
    expect(await whenShown(() => <Loaded $await />, widthOfImage)).toBe(7);
  });

  test("loads although it is lazy, and stays lazy", async () => {
    const src = picture();
    const inspect = (root) => [widthOfImage(root), root.querySelector("img").loading];
    expect(await whenShown(() => <img $await loading="lazy" src={src} />, inspect)).toEqual([7, "lazy"]);
  });

  test("follows a src that changes while it is pending, or goes away", async () => {
    const src = signal(notAPicture());
    const changed = whenShown(() => <img $await src={src.value} />, widthOfImage);
    set(src, picture(9));
    expect(await changed).toBe(9);

    const gone = signal(picture());
    const emptied = whenShown(() => <img $await src={gone.value} />, widthOfImage);
    set(gone, undefined);
    expect(await emptied).toBe(0);
  });

  test("that is broken is an error for $catch, which a new src or a retry clears", async () => {
    const src = signal(notAPicture());
    const root = mount(() => (
      <p $fallback="wait" $catch={showError}>
        <img $await src={src.value} />
      </p>
    ));
    await expect.poll(() => root.textContent).toBe("load-failed");
    root.firstChild.click();
    await Promise.resolve();
    expect(root.textContent).toBe("wait");
    await expect.poll(() => root.textContent).toBe("load-failed");
    src.value = picture();
    await expect.poll(() => root.querySelector("img")?.naturalWidth).toBe(7);
  });

  test("that is broken holds no gate when nothing catches it", async () => {
    const errors = watchErrors();
    const root = mount(() => (
      <p $fallback="wait">
        ok
        <img $await src={notAPicture()} />
      </p>
    ));
    await expect.poll(() => root.textContent).toBe("ok");
    expect(errors).toMatchObject([{ code: "load-failed" }]);
  });

  test("can have a fallback of its own, and calls $then once", async () => {
    const then = vi.fn();
    const root = mount(() => <img src={picture()} $fallback="wait" $then={then} />);
    expect(root.textContent).toBe("wait");
    await expect.poll(() => root.querySelector("img")).toBeTruthy();
    await root.querySelector("img").decode();
    expect(then.mock.calls).toEqual([[root.querySelector("img")]]);
  });
});

describe("other elements", () => {
  test("one with nothing to load is ready at once", () => {
    const root = mount(() => (
      <p $fallback="wait">
        ok
        <img $await />
        <img $await src="" />
        <b $await />
        <video $await />
        <link $await rel="author" href="/" />
      </p>
    ));
    expect(root.textContent).toBe("ok");
  });

  test.runIf("moveBefore" in Element.prototype)(
    "a frame loads out of sight, and is not loaded again when it is shown",
    async () => {
      const [src, loads, other] = [file("<p>inside</p>", "text/html"), later(), later()];
      const onload = vi.fn(({ target }) => loads.resolve(target));
      const root = mount(() => (
        <div $fallback="wait">
          <iframe $await src={src} loading="lazy" onload={onload} />
          <b $await $defer={other.promise} />
        </div>
      ));
      const frame = await loads.promise;
      const { contentDocument } = frame;
      expect([root.textContent, frame.checkVisibility({ visibilityProperty: true })]).toEqual([
        "wait",
        false,
      ]);
      await other.resolve();
      expect(root.firstChild.firstChild).toBe(frame);
      expect([frame.contentDocument === contentDocument, contentDocument.body.textContent]).toEqual([
        true,
        "inside",
      ]);
    },
  );

  test("without moveBefore a frame is still shown, and loads again in its place", async () => {
    const native = Object.getOwnPropertyDescriptor(Element.prototype, "moveBefore");
    delete Element.prototype.moveBefore;
    onTestFinished(() => void (native && Object.defineProperty(Element.prototype, "moveBefore", native)));
    const [src, again] = [file("<p>inside</p>", "text/html"), later()];
    let loads = 0;
    const root = mount(() => (
      <div $fallback="wait">
        <iframe $await src={src} onload={() => ++loads === 2 && again.resolve()} />
      </div>
    ));
    expect(root.textContent).toBe("wait");
    await again.promise;
    expect(root.querySelector("iframe").contentDocument.body.textContent).toBe("inside");
    expect(document.querySelectorAll("iframe")).toHaveLength(1);
  });

  test("a frame whose gate goes away leaves nothing in the document", () => {
    mount(() => (
      <div $fallback="">
        <iframe $await src={file("", "text/html")} />
      </div>
    )).dispose();
    expect(document.querySelector("iframe")).toBe(null);
  });

  test.each([
    ["in place", ({ children }) => children],
    ["in the head", Head],
  ])("a stylesheet %s applies by the time its gate opens", async (_, Place) => {
    const href = file("#styled { color: rgb(1, 2, 3) }", "text/css");
    const view = () => (
      <>
        <Place>
          <link $await rel="stylesheet" href={href} />
        </Place>
        <p id="styled" />
      </>
    );
    expect(await whenShown(view, (root) => getComputedStyle(root.querySelector("p")).color)).toBe(
      "rgb(1, 2, 3)",
    );
  });

  test("media has data, or has sent the named event, whatever its preload", async () => {
    const src = sound();
    const state = (root) => root.querySelector("audio").readyState;
    expect(await whenShown(() => <audio $await preload="none" src={src} />, state)).toBeGreaterThanOrEqual(2);
    const sources = () => (
      <audio $await="canplay">
        <source src={notAPicture()} />
        <source src={src} />
      </audio>
    );
    expect(await whenShown(sources, state)).toBeGreaterThanOrEqual(3);
  });

  test("media that cannot be played is an error, with src or with sources", async () => {
    for (const view of [
      () => <video $await src={notAPicture()} />,
      () => (
        <video $await>
          <source src={notAPicture()} />
        </video>
      ),
    ]) {
      await expect(whenShown(view, () => {})).rejects.toMatchObject({ code: "load-failed" });
    }
  });

  test("any element can wait for a named event, which it may send only once connected", async () => {
    customElements.define(
      "self-starter",
      class extends HTMLElement {
        connectedCallback() {
          void nextTask().then(() => this.dispatchEvent(new Event("started")));
        }
      },
    );
    expect(
      await whenShown(
        () => <self-starter $await="started" />,
        (root) => root.innerHTML,
      ),
    ).toBe("<div><self-starter></self-starter></div>");
  });
});

test("a failed load reaches the $catch above only from an element with a flag", async () => {
  const [errors, failed] = [watchErrors(), later()];
  const root = mount(() => [
    <p $catch={showError}>
      <img src={notAPicture()} alt="plain" onerror={failed.resolve} />
    </p>,
    <p $catch={showError}>
      <img $await src={notAPicture()} alt="flagged" />
    </p>,
  ]);
  await failed.promise;
  await expect.poll(() => root.textContent).toBe("load-failed");
  expect([root.querySelector("img").alt, errors]).toEqual(["plain", []]);
});
