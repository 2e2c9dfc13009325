import { once } from "node:events";
import { cpSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { command, expect, tarball, temporaryFolder, test } from "../e2e/support/index.ts";
import { VITE } from "../e2e/support/node-server.ts";
import { readText, root } from "../scripts/project.ts";

const PNPM = join(root, "ecosystem/pnpm/node_modules/pnpm/bin/pnpm.mjs");
const recipe = JSON.parse(/```json\n([^]*?)```/.exec(readText("docs/libraries.md"))[1]);

/** An app and a library of TSX source. Oriel's own dependencies come from the checkout. */
async function makeWorkspace() {
  const folder = temporaryFolder();
  const { dependencies } = JSON.parse(readText("package.json"));
  const links = Object.keys(dependencies).map((name) => [name, `link:${join(root, "node_modules", name)}`]);
  const files = {
    "package.json": { private: true },
    "pnpm-workspace.yaml": {
      packages: ["packages/*"],
      overrides: Object.fromEntries(links),
      updateNotifier: false,
    },
    "packages/ui/package.json": { name: "ui", type: "module", exports: "./index.tsx", ...recipe },
    "packages/ui/index.tsx": "export const Badge = ({ text }) => <b>{text}</b>;",
    "packages/app/package.json": {
      name: "app",
      type: "module",
      dependencies: { ...recipe.devDependencies, ui: "workspace:*", vite: `link:${dirname(dirname(VITE))}` },
    },
    "packages/app/vite.config.ts": 'import oriel from "oriel/vite"; export default { plugins: [oriel()] };',
    "packages/app/index.html": '<meta charset="utf-8" /><script type="module" src="/main.tsx"></script>',
    "packages/app/main.tsx": `import { render } from "oriel"; import { Badge } from "ui";
      render(() => <Badge text="New" />, document.body);`,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  cpSync(await tarball(), join(folder, "packages/ui", recipe.devDependencies.oriel.replace("file:", "")));
  return folder;
}

test("a pnpm workspace that follows the recipe has one Oriel, and asks no registry for it", async () => {
  const folder = await makeWorkspace();
  const asked = [];
  const registry = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end("{}");
  });
  await once(registry.listen(0, "127.0.0.1"), "listening");
  const options = ["--registry", `http://127.0.0.1:${registry.address().port}`, "--store-dir", "store"];
  await command(folder, [process.execPath, PNPM, "install", ...options]).finally(() => registry.close());

  expect(asked).toEqual([]);
  const orielOf = (name) => realpathSync(join(folder, "packages", name, "node_modules/oriel"));
  expect(orielOf("ui")).toBe(orielOf("app"));
  expect(await command(join(folder, "packages/app"), [process.execPath, VITE, "build"])).toContain(
    "built in",
  );
});
