import { flush, scope, signal } from "oriel";
import { element } from "oriel/element";
import { debounced, elementSize, from, hotkey, inView, listen, media, slotted } from "oriel/sensors";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { freshTag, parse } from "../test-support/elements.ts";
import { container, nextTask, set } from "../test-support/views.ts";

/** Makes a sensor under an owner, and gives it with the function that ends that owner. */
function owned(make) {
  let sensor;
  const end = scope(() => (sensor = make()));
  onTestFinished(end);
  return [sensor, end];
}

/** Observers and media queries report once in a frame. */
async function frames() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await nextTask();
}

test("`listen` follows its target, takes options, and ends with its owner", () => {
  const [first, second, target, heard] = [container(), container(), signal(), []];
  const [, end] = owned(() =>
    listen(target, "click", (event) => heard.push(event.target), { capture: true }),
  );
  for (const next of [undefined, first, second]) {
    set(target, next);
    first.click();
    second.click();
  }
  end();
  second.click();
  expect(heard).toEqual([first, second]);
});

test("`media` follows the viewport and its query, until its owner ends", async () => {
  const [width, height] = [innerWidth, innerHeight];
  onTestFinished(() => page.viewport(width, height));
  const limit = signal(width + 10);
  const [narrow, end] = owned(() => media(() => `(width < ${limit.value}px)`));
  expect(narrow.value).toBe(true);
  await page.viewport(width + 20, height);
  await expect.poll(() => narrow.value).toBe(false);
  set(limit, width + 30);
  expect(narrow.value).toBe(true);
  end();
  await page.viewport(width + 40, height);
  await frames();
  expect(narrow.value).toBe(true);
});

test("`elementSize` follows the content box, until its owner ends", async () => {
  const box = parse(`<div style="width:40px;height:20px;padding:5px">`);
  const [size, end] = owned(() => elementSize(box));
  await expect.poll(() => size.value).toEqual({ width: 40, height: 20 });
  box.style.width = "60px";
  await expect.poll(() => size.value.width).toBe(60);
  end();
  box.style.width = "80px";
  await frames();
  expect(size.value.width).toBe(60);
});

test("`inView` follows the element, respects a threshold, and with `once` stays true", async () => {
  const box = parse(`<div style="position:fixed;top:0;width:10px;height:100px">`);
  const [[seen, most, ever], end] = owned(() =>
    [{}, { threshold: 0.5 }, { once: true }].map((options) => inView(box, options)),
  );
  const state = () => [seen.value, most.value, ever.value];
  await expect.poll(state).toEqual([true, true, true]);
  box.style.top = "-80px";
  await expect.poll(state).toEqual([true, false, true]);
  box.style.top = "-200px";
  await expect.poll(state).toEqual([false, false, true]);
  end();
  box.style.top = "0";
  await frames();
  expect(seen.value).toBe(false);
});

test("`slotted` lists the matching elements in a slot, as they come and go", async () => {
  const tag = freshTag();
  let items;
  element({ tag }, () => {
    const slot = signal();
    items = slotted(slot, "li");
    return <slot ref={slot} />;
  });
  const el = parse(`<${tag}>text<li>a</li><p></p></${tag}>`);
  const texts = () => items.value.map((item) => item.textContent);
  await el.updated;
  expect(texts()).toEqual(["a"]);
  el.insertAdjacentHTML("beforeend", "<li>b</li>");
  await nextTask();
  expect(texts()).toEqual(["a", "b"]);
  el.remove();
  await el.unmounted;
  expect(texts()).toEqual([]);
});

test("`debounced` waits for quiet, and drops its timer with its owner", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const text = signal("a");
  const [settled, end] = owned(() => debounced(() => text.value.trim(), 100));
  const after = (value, milliseconds) => (
    set(text, value),
    vi.advanceTimersByTime(milliseconds),
    flush(),
    settled.value
  );
  expect([after("b", 99), after("c", 99), after("c ", 1), after("d", 50)]).toEqual(["a", "a", "c", "c"]);
  end();
  expect(vi.getTimerCount()).toBe(0);
});

describe("hotkey", () => {
  const press = (init, target = document.body) =>
    !target.dispatchEvent(
      new KeyboardEvent("keydown", { bubbles: true, cancelable: true, composed: true, ...init }),
    );

  test.each([
    ["ctrl+k", { key: "k", code: "KeyK", ctrlKey: true }, true],
    ["ctrl+k", { key: "k", code: "KeyK" }, false],
    ["ctrl+k", { key: "K", code: "KeyK", ctrlKey: true, shiftKey: true }, false],
    ["Ctrl+Shift+K", { key: "K", code: "KeyK", ctrlKey: true, shiftKey: true }, true],
    ["ctrl+k", { key: "л", code: "KeyK", ctrlKey: true }, true],
    ["ctrl+k", { key: "t", code: "KeyK", ctrlKey: true }, false],
    ["alt+k", { key: "˚", code: "KeyK", altKey: true }, true],
    ["shift+1", { key: "!", code: "Digit1", shiftKey: true }, true],
    ["1", { key: "!", code: "Digit1", shiftKey: true }, false],
    ["?", { key: "?", code: "Slash", shiftKey: true }, true],
    ["ctrl++", { key: "+", code: "Equal", ctrlKey: true, shiftKey: true }, true],
    ["space", { key: " ", code: "Space" }, true],
    [["j", "arrowdown"], { key: "ArrowDown", code: "ArrowDown" }, true],
    ["enter", { key: "Enter", isComposing: true }, false],
  ])("%j for %j is %s", (keys, init, expected) => {
    const handler = vi.fn();
    owned(() => hotkey(keys, handler));
    expect([press(init), handler.mock.calls.length]).toEqual([expected, +expected]);
  });

  test("`mod` is Meta on a Mac", () => {
    vi.spyOn(navigator, "platform", "get").mockReturnValue("MacIntel");
    owned(() => hotkey("mod+k", () => {}));
    expect([press({ key: "k", ctrlKey: true }), press({ key: "k", metaKey: true })]).toEqual([false, true]);
  });

  test("leaves typing alone, also in a shadow root, and ends with its owner", async () => {
    const input = container().attachShadow({ mode: "open" }).appendChild(document.createElement("input"));
    const heard = [];
    const [, end] = owned(() => {
      hotkey(["a", "ctrl+b", "esc"], (event) => heard.push(event.key));
      hotkey("c", (event) => heard.push(event.key), { inFields: true, target: input });
    });
    input.focus();
    await userEvent.keyboard("a{Control>}b{/Control}c{Escape}");
    end();
    await userEvent.keyboard("c");
    expect([heard, input.value]).toEqual([["b", "c", "Escape"], "ac"]);
  });

  test("leaves undo to a field that has the focus", async () => {
    const [input, heard] = [container().appendChild(document.createElement("input")), []];
    // WebKitGTK has no key for undo, so a field with no hotkey shows what the browser does.
    const undoneIn = async (field) => {
      field.focus();
      await userEvent.keyboard("a{ControlOrMeta>}z{/ControlOrMeta}");
      field.blur();
      return field.value;
    };
    const expected = await undoneIn(container().appendChild(document.createElement("input")));
    owned(() => hotkey("mod+z", (event) => heard.push(event.target.localName)));
    await undoneIn(input);
    await userEvent.keyboard("{ControlOrMeta>}z{/ControlOrMeta}");
    expect([heard, input.value]).toEqual([["body"], expected]);
  });

  test.each(["cmnd+k", "", "ctrl+"])("refuses %j", (keys) => {
    expect(() => hotkey(keys, () => {})).toThrow("bad-hotkey");
  });
});

describe("`from`", () => {
  function outsideStore(state) {
    const listeners = new Set();
    return {
      listeners,
      read: () => state,
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
      write(next) {
        state = next;
        for (const listener of listeners) listener();
      },
    };
  }

  test("follows a store, and unsubscribes with its owner", () => {
    const store = outsideStore(1);
    const [count, end] = owned(() => from(store.subscribe, store.read));
    expect(count.value).toBe(1);
    store.write(2);
    expect(count.value).toBe(2);
    end();
    store.write(3);
    expect([count.value, store.listeners.size]).toEqual([2, 0]);
  });

  test("takes an observable's subscription, and a change that subscribing makes in silence", () => {
    let state = "idle";
    function subscribe() {
      state = "running";
      return { unsubscribe: () => (state = "stopped") };
    }
    const [status, end] = owned(() => from(subscribe, () => state));
    expect(status.value).toBe("running");
    end();
    expect(state).toBe("stopped");
  });

  test("with no read, holds what an observable last sent, also as it subscribes", () => {
    let send;
    function subscribe(next) {
      send = next;
      next("first");
      return () => {};
    }
    const [last, end] = owned(() => from(subscribe));
    expect(last.value).toBe("first");
    send("second");
    end();
    send("late");
    expect(last.value).toBe("second");
  });

  test("subscribes once, whatever signals its functions read", () => {
    const other = signal(0);
    const subscribe = vi.fn(() => ({ since: other.value, unsubscribe() {} }));
    const [value] = owned(() => from(subscribe, () => other.value));
    set(other, 1);
    expect([subscribe.mock.calls.length, value.value]).toEqual([1, 0]);
  });
});
