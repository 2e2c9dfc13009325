// lib.dom has one interface for all of MathML, with no attributes, so they are listed here.
import type { CommonProps } from "./common.ts";
import type { DashedListeners, Listeners } from "./events.ts";
import type { ForcedProperties, WritableProperties } from "./properties.ts";
import type { Attributes, Numeric } from "./values.ts";

/** MathML wants the word. A boolean would give an empty attribute, or none. */
type Word = "true" | "false";
type Lengths<Name extends string> = Record<Name, string | 0>;
type Alignment = Record<"columnalign" | "rowalign", string>;

interface GlobalAttributes {
  dir: "ltr" | "rtl";
  displaystyle: Word;
  mathbackground: string;
  mathcolor: string;
  mathsize: string;
  mathvariant: string;
  scriptlevel: string | number;
}

interface ByTag {
  annotation: { encoding: string };
  "annotation-xml": { encoding: string };
  maction: { actiontype: string; selection: Numeric };
  math: { alttext: string; display: "block" | "inline"; xmlns: string };
  mfrac: Lengths<"linethickness">;
  mo: Lengths<"lspace" | "maxsize" | "minsize" | "rspace"> &
    Record<
      "accent" | "fence" | "largeop" | "movablelimits" | "separator" | "stretchy" | "symmetric",
      Word
    > & {
      form: "prefix" | "infix" | "postfix";
    };
  mover: { accent: Word };
  mpadded: Lengths<"depth" | "height" | "lspace" | "voffset" | "width">;
  mspace: Lengths<"depth" | "height" | "width">;
  mtable: Alignment & Record<"columnlines" | "columnspacing" | "frame" | "rowlines" | "rowspacing", string>;
  mtd: Alignment & { columnspan: Numeric; rowspan: Numeric };
  mtr: Alignment;
  munder: { accentunder: Word };
  munderover: { accent: Word; accentunder: Word };
}

interface SharedProps
  extends
    CommonProps<MathMLElement>,
    Attributes<GlobalAttributes>,
    Listeners<MathMLElement, MathMLElementEventMap>,
    DashedListeners<MathMLElement>,
    ForcedProperties<WritableProperties<MathMLElement, `on${string}`>> {}

/** The props of a MathML tag: `MathMLProps<"mfrac">`. */
export type MathMLProps<Tag extends keyof MathMLElementTagNameMap> = SharedProps &
  (Tag extends keyof ByTag ? Attributes<ByTag[Tag]> : unknown);
