// Vitest's own providers know no WebKitGTK. framework/test-support/webkit.ts is the page's half of this one.
import { defineBrowserProvider } from "@vitest/browser";
import type {
  BrowserCommand,
  BrowserCommandContext,
  BrowserProvider,
  BrowserProviderOption,
} from "vitest/node";
import { typing } from "./keys.ts";
import { WebKitSession } from "./session.ts";

class WebKitProvider implements BrowserProvider {
  name = "webkit";
  supportsParallelism = false;
  session: Promise<WebKitSession> | undefined;

  getCommandsContext(): Record<string, unknown> {
    return {};
  }

  async openPage(_: string, url: string): Promise<void> {
    this.session ??= WebKitSession.start();
    await (await this.session).send("POST", "/url", { url });
  }

  async close(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await (await session)?.close();
  }
}

export const webkit = (): BrowserProviderOption =>
  defineBrowserProvider({
    name: "webkit",
    supportedBrowser: ["webkit"],
    providerFactory: () => new WebKitProvider(),
  });

const sessionOf = ({ provider }: BrowserCommandContext): Promise<WebKitSession> =>
  (provider as WebKitProvider).session!;

/** What a test's page can ask of the driver. */
export const commands: Record<string, BrowserCommand<[never], unknown>> = {
  pressKeys: async (context, text: string) =>
    (await sessionOf(context)).send("POST", "/actions", typing(text)),
  useMouse: async (context, actions: object[]) =>
    (await sessionOf(context)).send("POST", "/actions", {
      actions: [{ type: "pointer", id: "mouse", actions }],
    }),
  advanceClock: async (context, seconds: number) => (await sessionOf(context)).advanceClock(seconds),
};
