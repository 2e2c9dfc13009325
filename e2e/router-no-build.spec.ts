import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/project.ts";
import { expect, serveFolder, temporaryFolder, test } from "./support/index.ts";

const PAGE = `<!doctype html>
<script type="importmap">
  { "imports": { "oriel": "/oriel/index.js", "oriel/router": "/oriel/router/index.js", "alien-signals/system": "/signals/system.mjs" } }
</script>
<script type="module">
  import { app, boot } from "oriel";
  import { Link, Route, Router } from "oriel/router";
  const routes = () => [
    Route({ path: "/", component: () => Link({ to: "/todos/1", children: "First" }) }),
    Route({ path: "/todos/:id", component: async ({ params }) => [\`Todo \${params.id}\`, () => Link({ to: "/api/x", children: "API" })] }),
  ];
  boot(app(() => Router({ children: routes })));
</script>`;

test("the router runs as plain modules, with the default base and external paths", async ({ page }) => {
  const folder = temporaryFolder();
  cpSync(join(root, "dist/production"), join(folder, "oriel"), { recursive: true });
  cpSync(join(root, "node_modules/alien-signals/esm"), join(folder, "signals"), { recursive: true });
  writeFileSync(join(folder, "index.html"), PAGE);
  const server = await serveFolder(folder);
  try {
    await page.route("**/api/x", (route) => route.fulfill({ body: "From the server" }));
    await page.goto(server.url);
    await page.getByText("First").click();
    await expect(page.locator("body")).toContainText("Todo 1");
    await page.getByText("API").click();
    await expect(page.locator("body")).toHaveText("From the server");
  } finally {
    await server.close();
  }
});
