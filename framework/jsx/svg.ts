import type { CommonProps } from "./common.ts";
import type { DashedListeners, Listeners } from "./events.ts";
import type { ForcedProperties, WritableProperties } from "./properties.ts";
import type { Attributes } from "./values.ts";

type Presentation =
  | `${"alignment" | "dominant"}-baseline`
  | `${"color" | "image" | "shape" | "text"}-rendering`
  | `${"flood" | "stop"}-${"color" | "opacity"}`
  | `${"letter" | "word"}-spacing`
  | `clip-${"path" | "rule"}`
  | `color${"" | "-interpolation" | "-interpolation-filters"}`
  | `fill${"" | "-opacity" | "-rule"}`
  | `font-${"family" | "size" | "size-adjust" | "stretch" | "style" | "variant" | "weight"}`
  | `marker-${"start" | "mid" | "end"}`
  | `mask${"" | "-type"}`
  | `stroke${"" | "-dasharray" | "-dashoffset" | "-linecap" | "-linejoin" | "-miterlimit" | "-opacity" | "-width"}`
  | `text-${"anchor" | "decoration" | "overflow"}`
  | `transform${"" | "-origin"}`
  | (
      | "baseline-shift"
      | "cursor"
      | "direction"
      | "display"
      | "filter"
      | "lighting-color"
      | "opacity"
      | "overflow"
    )
  | (
      | "paint-order"
      | "pointer-events"
      | "unicode-bidi"
      | "vector-effect"
      | "visibility"
      | "white-space"
      | "writing-mode"
    );

type Core = "requiredExtensions" | "systemLanguage" | "xml:lang" | "xml:space" | "xmlns" | "xmlns:xlink";

/** Where lib.dom splits an attribute in two, or avoids a reserved word. */
type AttributeName<Property> =
  Property extends `${infer Name extends "baseFrequency" | "kernelUnitLength" | "order" | "radius" | "stdDeviation"}${"X" | "Y"}`
    ? Name
    : Property extends `orient${string}`
      ? "orient"
      : Property extends "in1"
        ? "in"
        : Property extends "href"
          ? "href" | "xlink:href"
          : Exclude<Property, "className">;

/** lib.dom shows most SVG attributes as animated properties. */
type Animated<E> = { [K in keyof E]: E[K] extends { animVal: unknown } ? AttributeName<K> : never }[keyof E] &
  string;

type Timing =
  | "attributeName"
  | "begin"
  | "dur"
  | "end"
  | "href"
  | "max"
  | "min"
  | "repeatCount"
  | "repeatDur"
  | "restart"
  | "to";
type Animation =
  Timing | "accumulate" | "additive" | "by" | "calcMode" | "from" | "keySplines" | "keyTimes" | "values";

/** The attributes that have no animated property. */
interface ByTag {
  animate: Animation;
  animateMotion: Animation | "keyPoints" | "path" | "rotate";
  animateTransform: Animation | "type";
  feGaussianBlur: "edgeMode";
  feImage: "crossorigin";
  image: "crossorigin" | "decoding";
  path: "d";
  polygon: "points";
  polyline: "points";
  set: Timing;
  svg: "focusable" | "version";
  symbol: "height" | "refX" | "refY" | "width" | "x" | "y";
  textPath: "path" | "side";
}

interface SharedProps<E>
  extends
    CommonProps<E>,
    Attributes<Record<Presentation | Core, string | number>>,
    Listeners<E, SVGElementEventMap>,
    DashedListeners<E>,
    ForcedProperties<WritableProperties<SVGElement, `on${string}`>> {}

/** The props of an SVG tag: `SVGProps<"path">`. */
export type SVGProps<Tag extends keyof SVGElementTagNameMap> = SharedProps<SVGElementTagNameMap[Tag]> &
  Attributes<Record<Animated<SVGElementTagNameMap[Tag]> | ByTag[Tag & keyof ByTag], string | number>>;
