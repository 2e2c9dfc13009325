import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build, resolveConfig } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { handlerModule } from "../server/handler-module.ts";
import { controllerClientPlugin } from "./client-plugin.ts";

const NOTES = `import { controller, endpoint } from "oriel/controller";
  export const Note = "SECRET", notes = controller("notes", { list: endpoint("GET", "/", () => Note) });`;

/** Writes the files into a new folder, and gives the `app` folder in it. */
function project(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "oriel (client) ")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return join(folder, "app");
}

async function bundle(main, files = {}, options?) {
  const root = project({ "app/main.ts": main, "app/notes.controller.ts": NOTES, ...files });
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [controllerClientPlugin(options)],
    build: { write: false, rolldownOptions: { input: join(root, "main.ts"), external: [/^oriel/] } },
  });
  return output[0].code;
}

test.each([
  [
    'import { Note } from "./notes.controller"; alert(Note);',
    "main.ts:1:10: [oriel server-only-import] `Note`",
  ],
  ['export { Note } from "./notes.controller.js";', "[oriel server-only-import]"],
  ['import text from "./notes.controller.ts?raw"; alert(text);', "[oriel controller-as-asset]"],
  ['alert(new URL("./notes.controller.ts", import.meta.url));', "[oriel controller-as-asset]"],
  ['alert(new URL("./notes.controller.ts?no-inline", import.meta.url));', "[oriel controller-as-asset]"],
  ['alert(new URL("./users.controller.bio", import.meta.url));', "[oriel controller-as-asset]"],
  ['import text from "./users.controller.bio?raw"; alert(text);', "[oriel controller-as-asset]"],
  ['import "./style.css";', "[oriel controller-as-asset]"],
  ['import "./mouse.controller.ts";', "[oriel no-controller-in-file]"],
])("%s is refused", async (main, message) => {
  const files = {
    "app/mouse.controller.ts": "alert(1);",
    "app/users.controller.bio": "export controller <Users />",
    "app/style.css": "p { background: url(./users.controller.bio) }",
  };
  await expect(bundle(main, files)).rejects.toThrow(message);
});

test("a value's type may be imported", async () => {
  const code = await bundle(
    'import { Note, notes } from "./notes.controller.ts"; alert(notes as typeof Note);',
  );
  expect([code.includes("/api/notes"), code.includes("SECRET")]).toEqual([true, false]);
});

test("a library's file of the same name is left alone", async () => {
  const files = { "app/node_modules/ui/mouse.controller.js": 'export const name = "a mouse";' };
  expect(await bundle('import { name } from "ui/mouse.controller.js"; alert(name);', files)).toContain(
    "a mouse",
  );
});

test("a controller outside the root must be in a listed folder", async () => {
  const main = 'import { notes } from "../shared/a.controller.ts"; alert(notes);';
  const files = { "shared/a.controller.ts": NOTES };
  await expect(bundle(main, files)).rejects.toThrow("[oriel unserved-controller]");
  expect(await bundle(main, files, { controllers: ["../shared"] })).toContain("/api/notes");
});

test("the server's build names two controllers of one name, and a missing config file", async () => {
  const root = project({ "app/a.controller.ts": NOTES, "app/b.controller.ts": NOTES });
  const config = await resolveConfig({ root, configFile: false }, "serve");
  expect(() => handlerModule(config, {}, {})).toThrow("`notes`, in a.controller.ts and b.controller.ts");
  expect(() => handlerModule(config, { controllers: [], config: "absent.ts" }, {})).toThrow(
    "no-server-config",
  );
});
