import fc from "fast-check";
import { css, element } from "oriel/element";
import { expect, test } from "vitest";
import { classesByTag, DEFINITION } from "./definition.ts";
import { accepts, fromAttribute, normaliseProp, toAttribute } from "./prop-rules.ts";

test("an element can be made without a DOM, and its definition read", () => {
  const view = () => "view";
  const Base = element({ props: { pageSize: Number }, styles: css("a{}"), form: true }, view);
  const Derived = element({ tag: "node-derived", base: Base, styles: css("b{}") });
  const definition = Derived[DEFINITION];
  expect(classesByTag.get("node-derived")).toBe(Derived);
  expect(definition.styles.map(({ cssText }) => cssText)).toEqual(["a{}", "b{}"]);
  expect([definition.view, definition.shadow]).toEqual([view, { mode: "open", delegatesFocus: true }]);
  expect(Derived.observedAttributes).toEqual(["value", "name", "disabled", "required", "page-size"]);
});

test("a value survives the way through its attribute", () => {
  const json = fc.json().map((text) => JSON.parse(text));
  const cases = fc.oneof(
    fc.tuple(fc.constant(String), fc.string()),
    fc.tuple(
      fc.constant(Number),
      fc.double({ noNaN: true }).map((n) => n + 0),
    ),
    fc.tuple(fc.constant(Boolean), fc.boolean()),
    fc.tuple(fc.constant(Array), fc.array(json)),
    fc.tuple(fc.constant(Object), fc.record({ key: json })),
  );
  fc.assert(
    fc.property(cases, ([type, value]) => {
      const prop = normaliseProp("name", type);
      expect(accepts(prop, value)).toBe(true);
      expect(fromAttribute(prop, toAttribute(prop, value))).toEqual(value);
    }),
    { seed: 1 },
  );
});
