<svg
  viewBox="0 0 1 1"
  width={1}
  xmlns="http://www.w3.org/2000/svg"
  fill="none"
  class={{ a: true }}
  aria-hidden
>
  <title>Logo</title>
  <path d="M0 0" stroke-width={2} pathLength={1} />
  <polygon points="0,0" transform="scale(2)" />
  <use href="#a" xlink:href="#a" />
  <marker orient="auto" refX={1} />
  <feGaussianBlur in="SourceGraphic" stdDeviation={2} />
  <animate attributeName="r" dur="1s" values="0;1" repeatCount="indefinite" />
  <foreignObject x={0} ref={(element) => element.x.baseVal} />
</svg>;
// @ts-expect-error: SVG keeps its own case
<svg viewbox="0 0 1 1" />;
// @ts-expect-error: the attribute is `stroke-width`
<path strokeWidth={2} />;
// @ts-expect-error: another tag's attribute
<rect cx={1} />;
// @ts-expect-error: the attribute is `class`
<g className="a" />;
// @ts-expect-error: not a length
<path stroke-width={{}} />;

<math display="block">
  <mfrac linethickness={0} onclick={(event) => event.currentTarget.id}>
    <mi mathvariant="normal">x</mi>
    <mo stretchy="false">(</mo>
  </mfrac>
  <annotation-xml encoding="text/html" />
</math>;
// @ts-expect-error: another tag's attribute
<mi linethickness="0" />;
// @ts-expect-error: not a kind of display
<math display="flex" />;
