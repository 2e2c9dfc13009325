// Runs before each test file in WebKit, and gives it the part of `userEvent` that the tests use.
import { beforeEach } from "vitest";
import { commands, userEvent } from "vitest/browser";

type Position = { x: number; y: number };

const driver = commands as unknown as {
  pressKeys(text: string): Promise<void>;
  advanceClock(seconds: number): Promise<void>;
  useMouse(actions: object[]): Promise<void>;
};

const PRESS = { type: "pointerDown", button: 0 };
const RELEASE = { type: "pointerUp", button: 0 };

/** A move of the mouse to a place in an element, by default its middle. */
function moveTo(element: Element, position?: Position): object {
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const [box, frame] = [element.getBoundingClientRect(), frameElement!.getBoundingClientRect()];
  const { x, y } = position ?? { x: box.width / 2, y: box.height / 2 };
  const scale = frame.width / innerWidth;
  return {
    type: "pointerMove",
    duration: 0,
    x: Math.round(frame.x + (box.x + x) * scale),
    y: Math.round(frame.y + (box.y + y) * scale),
  };
}

function keyboard(text: string): Promise<void> {
  if (!document.hasFocus()) focus();
  return driver.pressKeys(text);
}

function type(element: HTMLElement, text: string): Promise<void> {
  element.focus();
  return keyboard(text);
}

/** As Playwright does it: all of the text in one edit. */
async function fill(element: HTMLElement, text: string): Promise<void> {
  element.focus();
  if (element.isContentEditable) getSelection()!.selectAllChildren(element);
  else (element as HTMLInputElement).select();
  if (text) document.execCommand("insertText", false, text);
  else await keyboard("{Delete}");
}

/** As Playwright does it too, since the list of options is a window of the system's. */
async function selectOptions(select: HTMLSelectElement, choice: unknown): Promise<void> {
  const chosen = [choice].flat();
  for (const option of select.options)
    option.selected = [option, option.value, option.label].some((name) => chosen.includes(name));
  for (const name of ["input", "change"]) select.dispatchEvent(new Event(name, { bubbles: true }));
}

Object.assign(userEvent, {
  keyboard,
  type,
  fill,
  selectOptions,
  clear: (element: HTMLElement) => fill(element, ""),
  hover: (element: Element, options?: { position: Position }) =>
    driver.useMouse([moveTo(element, options?.position)]),
  click: (element: Element, options?: { position: Position }) =>
    driver.useMouse([moveTo(element, options?.position), PRESS, RELEASE]),
  dragAndDrop: (from: Element, to: Element, options?: Record<`${"source" | "target"}Position`, Position>) =>
    driver.useMouse([
      moveTo(from, options?.sourcePosition),
      PRESS,
      moveTo(to, options?.targetPosition),
      RELEASE,
    ]),
});

const MEGABYTE = 1 << 20;

/** Lets go of the last item of `held`, and fills the heap until that has been collected. */
async function collectLast(held: object[]): Promise<void> {
  const witness = new WeakRef(held.pop()!);
  // Enough of it outlives each small collection to bring on a whole one. To keep it all would put off the next.
  let ballast: ArrayBuffer[] = [];
  do {
    await new Promise((resolve) => setTimeout(resolve));
    ballast = [...ballast.slice(-3), new ArrayBuffer(16 * MEGABYTE)];
    await new Promise((resolve) => setTimeout(resolve));
  } while (witness.deref());
}

/** A released WebKit cannot be told to collect garbage. What has outlived one collection goes only in a whole one. */
async function gc(): Promise<void> {
  const held = [{}, {}];
  await collectLast(held);
  await collectLast(held);
}

Object.assign(globalThis, { gc });

/** WebKit allows a tab 100 history calls in so many seconds, and all tests run in one tab. */
const HISTORY_PERIOD = 10;

beforeEach(() => driver.advanceClock(HISTORY_PERIOD + 1));
