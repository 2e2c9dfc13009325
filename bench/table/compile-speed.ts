import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/project.ts";
import { folder, importFile } from "./build-page.ts";
import { table } from "./report.ts";
import { median } from "./statistics.ts";

const COMPONENTS = 1000;

/** Plain JSX, which means something to both compilers. */
const source = (index: number): string => `import { Badge } from "./badge.jsx";

export function Card${index}({ title, items, selected, onpick }) {
  const count = () => items.length + ${index};
  return (
    <section class={selected ? "card selected" : "card"} id="card-${index}">
      <header>
        <h2 title={title}>{title} ({count()})</h2>
        {selected && <Badge kind="info" count={count()}>Chosen</Badge>}
      </header>
      <ul>
        {items.map((item) => (
          <li key={item.id} class={item.kind}>
            <a href={item.url} onclick={() => onpick(item)}>{item.label}</a>
          </li>
        ))}
      </ul>
      {items.length ? <p>That is all.</p> : <p>Nothing here yet.</p>}
    </section>
  );
}
`;

/** Compiles a thousand files of one component each, with source maps, by turns with each compiler. */
export async function compileSpeed(): Promise<string> {
  const withSolid = await importFile<(source: string) => string>(join(folder, "peers/compile-with-solid.js"));
  const built = pathToFileURL(join(root, "dist/production/compiler/compile.js")).href;
  const { compile } = (await import(built)) as typeof import("../../framework/compiler/compile.ts");
  const withOriel = (text: string): string => compile(text, { filename: "component.jsx" }).code;
  const sources = Array.from({ length: COMPONENTS }, (_, index) => source(index));
  const times: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    [withOriel, withSolid].forEach((compileOne, index) => {
      const start = performance.now();
      for (const text of sources)
        if (compileOne(text).includes("<Badge")) throw new Error("JSX was left in the output.");
      times[index].push(performance.now() - start);
    });
  }
  const [oriel, solid] = times.map(median);
  return table(
    ["Compiling 1,000 components", "Oriel", "Solid's Babel preset", "Ratio"],
    [["ms", oriel.toFixed(0), solid.toFixed(0), `${(solid / oriel).toFixed(1)}×`]],
  );
}
