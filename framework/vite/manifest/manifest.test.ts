import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import oriel from "../index.ts";

async function buildLibrary(files, customElements) {
  const root = mkdtempSync(join(tmpdir(), "oriel library "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const warnings = [];
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [oriel({ customElements })],
    build: {
      lib: { entry: "index.tsx", formats: ["es"], fileName: "library" },
      rolldownOptions: { external: /^oriel/, onwarn: ({ message }) => warnings.push(message) },
    },
  });
  const read = (name = "custom-elements.json") => JSON.parse(readFileSync(join(root, "dist", name), "utf8"));
  return { read, warnings };
}

const FILES = {
  "base.tsx": `import { element } from "oriel/element";
export const shared = {
  /** Größe, 大小. */
  size: { type: String, values: ["small", "large"], value: "small", reflect: true },
};
/** @cssprop --gap - Between items. */
export const Base = element({ props: { ...shared }, events: { close: {} } }, () => <slot />);`,
  "parts.ts": `export * from "./base.tsx";`,
  "index.tsx": `import { element, type PropType } from "oriel/element";
import { Base } from "./parts.ts";
/**
 * Picks a tab.
 * On two lines.
 * @slot - The panels.
 */
export const Picker = element(
  {
    tag: "x-picker",
    base: Base,
    form: true,
    props: {
      tabList: { type: Array as PropType<Tab[]>, value: () => [], event: { type: "tabs-change" } },
      open: Boolean,
      secret: { attr: false },
    },
    events: {
      /** A tab was picked. */
      pick: { detail: String },
    },
  },
  () => <p part="box frame"><slot name="title" /><slot /></p>,
);`,
};

test.each([
  ["as written", (text) => text],
  ["with a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
])("a library build describes its elements, %s", async (_, save) => {
  const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)]));
  const { read, warnings } = await buildLibrary(files, true);
  const { modules } = read();
  expect([modules.map(({ path }) => path), warnings]).toEqual([["base.tsx", "index.tsx"], []]);
  const declaration = { name: "Picker", module: "index.tsx" };
  expect(modules[1].exports).toEqual([
    { kind: "js", name: "Picker", declaration },
    { kind: "custom-element-definition", name: "x-picker", declaration },
  ]);

  const [picker] = modules[1].declarations;
  expect(picker).toMatchObject({
    tagName: "x-picker",
    description: "Picks a tab.\nOn two lines.",
    superclass: { name: "Base" },
    slots: [{ name: "title" }, { name: "", description: "The panels." }],
    cssParts: [{ name: "box" }, { name: "frame" }],
    cssProperties: [{ name: "--gap", description: "Between items." }],
    events: [
      { name: "close", type: { text: "CustomEvent" } },
      { name: "tabs-change", type: { text: "CustomEvent<Tab[]>" } },
      { name: "pick", description: "A tab was picked.", type: { text: "CustomEvent<string>" } },
    ],
  });
  expect(picker.attributes.map(({ name }) => name).join()).toBe(
    "value,name,disabled,required,size,tab-list,open",
  );
  expect(picker.members.slice(4)).toMatchObject([
    {
      name: "size",
      description: "Größe, 大小.",
      type: { text: `"small" | "large"` },
      default: `"small"`,
      reflects: true,
    },
    { name: "tabList", attribute: "tab-list", type: { text: "Tab[]" }, default: "[]" },
    { name: "open", type: { text: "boolean" }, default: "false" },
    { name: "secret", type: { text: "unknown" } },
  ]);
});

test("what cannot be read without running the code is named in a warning", async () => {
  const source = `import { element } from "oriel/element";\nelement({ tag: "x-made", props: makeProps() });`;
  const { read, warnings } = await buildLibrary({ "index.tsx": source }, "elements.json");
  expect(read("elements.json").modules[0].declarations[0].name).toBe("XMade");
  expect(warnings).toEqual([expect.stringMatching(/manifest-unknown.*makeProps\(\).*index\.tsx:2/)]);
});

test("without the option there is no manifest", async () => {
  const { read } = await buildLibrary(FILES);
  expect(read).toThrow("ENOENT");
});
