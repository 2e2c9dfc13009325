import { isAbsolute, join } from "node:path";
import { build, type OutputChunk } from "rolldown";
import { entries } from "../package/entries.ts";
import { readText, root } from "../project.ts";

async function bundle(source: string): Promise<OutputChunk[]> {
  const { output } = await build({
    input: "app",
    write: false,
    logLevel: "silent",
    external: (id) => id !== "app" && !id.startsWith(".") && !isAbsolute(id),
    // Destructuring the result of a pure call is no effect, though a bundler cannot know it.
    treeshake: { moduleSideEffects: "no-external", propertyReadSideEffects: false },
    output: { minify: true },
    plugins: [
      {
        name: "app",
        resolveId: (id) => (id === "app" ? id : null),
        load: (id) => (id === "app" ? source : null),
        // Or the bundler would take the word of "sideEffects" in package.json, which is what is being checked.
        transform: (code) => ({ code, moduleSideEffects: true }),
      },
    ],
  });
  return output.filter((item) => item.type === "chunk");
}

/** Checks that importing a browser entry costs nothing, and that using all of it brings in no message text. */
export async function checkBrowserEntries(): Promise<string[]> {
  const problems: string[] = [];
  for (const { specifier, module, runsInBrowser } of entries()) {
    if (!runsInBrowser || !readText(`framework/${module}.ts`)) continue;
    const file = JSON.stringify(join(root, `dist/production/${module}.js`));

    const left = (await bundle(`import ${file}`))[0]!.code.trim();
    if (left) problems.push(`A bare import of ${specifier} leaves code behind: ${left.slice(0, 400)}`);

    const modules = (await bundle(`export * from ${file}`)).flatMap((chunk) => chunk.moduleIds);
    if (modules.some((id) => /diagnostics[\\/]catalogue/.test(id))) {
      problems.push(`The production build of ${specifier} holds the catalogue. Use \`fault\` or \`warn\`.`);
    }
  }
  return problems;
}
