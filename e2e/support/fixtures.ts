import { test as base, expect } from "@playwright/test";
import { buildApp, type BuildOptions } from "./build-app.ts";
import { serveFolder, type ServeOptions } from "./serve-folder.ts";

interface Fixtures {
  /** The app that `page.goto("./")` opens: `test.use({ app: { folder: "examples/todo-list" } })`. */
  app: (BuildOptions & ServeOptions) | undefined;
  /** The messages of uncaught errors, from every page. A test that expects some takes them out with `splice`. */
  pageErrors: string[];
}

export const test = base.extend<Fixtures>({
  app: [undefined, { option: true }],

  baseURL: async ({ app }, use) => {
    const server = app && (await serveFolder(await buildApp(app), app));
    await use(server?.url);
    await server?.close();
  },

  pageErrors: [
    async ({ context }, use) => {
      const messages: string[] = [];
      context.on("weberror", (event) => messages.push(event.error().message));
      await use(messages);
      expect(messages, "uncaught errors in the page").toEqual([]);
    },
    { auto: true },
  ],
});
