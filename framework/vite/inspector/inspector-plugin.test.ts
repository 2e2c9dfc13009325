import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { alias } from "../../test-support/aliases.ts";
import oriel from "../index.ts";

const COUNTER = `\uFEFFimport { signal } from "oriel"\r
export function Counter() {\r
  const count = signal(0) // no semicolon\r
  console.log("built")\r
  return <b>{count.value}</b>\r
}`;

/** What a development server outside Vitest makes of a file. */
async function serve({ options, mode, environment = "client", source = COUNTER } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "oriel inspector ")));
  writeFileSync(join(root, "counter.tsx"), source);
  vi.stubEnv("VITEST", "");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });
  const server = await createServer({
    root,
    mode,
    configFile: false,
    logLevel: "silent",
    plugins: [oriel(options)],
    resolve: { alias },
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  try {
    return await server.environments[environment].transformRequest("/counter.tsx");
  } finally {
    await server.close();
  }
}

test("the development server names components and their state, and its source map stays true", async () => {
  const { code, map } = await serve();
  expect(code).toContain('noteComponent("Counter", "counter.tsx:2:8")');
  expect(code).toContain('noteLocal("count", count, "signal")');
  const lines = code.split("console.log")[0].split("\n");
  const place = { line: lines.length, column: lines.at(-1).length };
  expect(originalPositionFor(new TraceMap(map), place)).toMatchObject({ line: 4, column: 2 });
});

test.each([
  ["with `inspector: false`", { options: { inspector: false } }],
  ["in the mode `test`", { mode: "test" }],
  ["for a server's render", { environment: "ssr" }],
])("nothing is added %s", async (_, setting) => {
  const { code } = await serve(setting);
  expect(code).toContain("built");
  expect(code).not.toMatch(/orielInspector|oriel\/inspector/);
});

test("a key that is no key combination stops the server, and is named", async () => {
  await expect(serve({ options: { inspector: { key: "hyper+i" } } })).rejects.toThrow(
    '"hyper+i" is not a key combination',
  );
});
