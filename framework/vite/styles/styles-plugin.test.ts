import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import oriel from "../index.ts";

test("a build warns of each rule for the page, which no scoped style reaches", async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "oriel-styles-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const css = "body, :root { margin: 0 } :global(html), html.dark p { margin: 0 }";
  writeFileSync(join(root, "note.bio"), `export component <Note><style>${css}</style><p /></Note>`);
  const logs = [];
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    plugins: [oriel()],
    build: {
      write: false,
      rolldownOptions: {
        input: join(root, "note.bio"),
        external: [/^oriel/],
        onLog: (_, { message }) => logs.push(message),
      },
    },
  });
  const warned = logs.join().matchAll(/\[oriel style-for-page\] .*? note\.bio .*?`(.*?)`/g);
  expect(Array.from(warned, ([, part]) => part)).toEqual(["body", ":root"]);
});
