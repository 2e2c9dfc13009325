import { writeFileSync } from "node:fs";
import { test as base } from "@playwright/test";
import { typing } from "../../scripts/webkit/keys.ts";
import { WebKitSession } from "../../scripts/webkit/session.ts";

/** How long the driver waits for an element to be there, in milliseconds. */
const PATIENCE = 15_000;

/** What a user does with WebKit. All of it goes to the tab in front. */
export class WebKitWindow {
  private session: WebKitSession;

  constructor(session: WebKitSession) {
    this.session = session;
  }

  open = (url: string): Promise<unknown> => this.session.send("POST", "/url", { url });
  reload = (): Promise<unknown> => this.session.send("POST", "/refresh");
  back = (): Promise<unknown> => this.session.send("POST", "/back");
  /** Presses keys, written as for Vitest: `milk{Enter}`. */
  type = (text: string): Promise<unknown> => this.session.send("POST", "/actions", typing(text));
  currentTab = (): Promise<string> => this.session.send("GET", "/window");
  switchTo = (handle: string): Promise<unknown> => this.session.send("POST", "/window", { handle });
  closeTab = (): Promise<unknown> => this.session.send("DELETE", "/window");

  /** Runs a function in the page. It can use no outer variable. */
  evaluate<T>(read: (...args: string[]) => T, ...args: string[]): Promise<Awaited<T>> {
    return this.session.send("POST", "/execute/sync", {
      script: `return (${read.toString()})(...arguments)`,
      args,
    });
  }

  textsOf(selector: string): Promise<string[]> {
    return this.evaluate(
      (all) => [...document.querySelectorAll(all)].map((one) => one.textContent),
      selector,
    );
  }

  async click(selector: string, count = 1): Promise<void> {
    const origin = await this.session.send("POST", "/element", { using: "css selector", value: selector });
    const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
    const presses = Array.from({ length: count }, () => press).flat();
    const actions = [{ type: "pointerMove", origin, x: 0, y: 0, duration: 0 }, ...presses];
    await this.session.send("POST", "/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  /** In a window of its own, since the driver waits for ever on input to a tab that it has not brought forward. */
  async newTab(url: string): Promise<string> {
    const { handle } = await this.session.send<{ handle: string }>("POST", "/window/new", { type: "window" });
    await this.switchTo(handle);
    await this.open(url);
    return handle;
  }
}

export const test = base.extend<{ webkit: WebKitWindow }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async webkit({}, use, info) {
    const session = await WebKitSession.start();
    try {
      await session.send("POST", "/timeouts", { implicit: PATIENCE });
      await use(new WebKitWindow(session));
      if (info.status !== info.expectedStatus)
        writeFileSync(
          info.outputPath("failed.png"),
          await session.send<string>("GET", "/screenshot"),
          "base64",
        );
    } finally {
      await session.close();
    }
  },
});
