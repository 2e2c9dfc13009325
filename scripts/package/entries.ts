import { readText } from "../project.ts";

export interface Entry {
  /** What users import: `oriel/store`. */
  specifier: string;
  /** Its path in framework/ and in each build, without an extension: `store/index`. */
  module: string;
  runsInBrowser: boolean;
}

const NODE_PARTS = /^(cli|compiler|playwright|server|vite)\b/;

/** The builds' entry points: every file of dist/production that package.json names in "exports" or "bin". */
export function entries(): Entry[] {
  const { name, exports, bin = {} } = JSON.parse(readText("package.json"));
  return [...Object.entries(exports), ...Object.entries(bin)].flatMap(([key, target]) =>
    Array.from(JSON.stringify(target).matchAll(/dist\/production\/([^"]+)\.js"/g), ([, module]) => ({
      specifier: key.replace(/^\./, name),
      module: module!,
      runsInBrowser: !NODE_PARTS.test(module!),
    })),
  );
}
