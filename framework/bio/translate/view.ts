import type { Code } from "../../compiler/code.ts";
import type { Instance } from "./instance.ts";
import type { Script } from "./script.ts";

/** What translating a piece of markup needs to know, and where it leaves what it finds. */
export interface View {
  instance: Instance;
  script: Script;
  /** The variables of the lists around this place. */
  loopNames: string[];
  /** Set where the tags are routes. */
  isRoutes: boolean;
  isInHead: boolean;
  /** Set in a `<pre>` or a `<textarea>`, whose text keeps its lines. */
  keepsSpace: boolean;
  /** The scoped styles, which go to the top of the view. */
  styles: Code[];
  /** The names of its slots. */
  slots: Set<string>;
}
