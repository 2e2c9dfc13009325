import { element } from "oriel/element";
import { renderElement } from "oriel/server";
import { parseFragment } from "parse5";
import { expect, test, vi } from "vitest";

const Card = element(
  { tag: "lone-card", props: { heading: String, since: Date, rows: Array, onSave: Function } },
  ({ heading }) => {
    if (heading === "broken") throw new Error("No card");
    return (
      <host role="note">
        <h2>{heading}</h2>
      </host>
    );
  },
);

test("it gives the host's attributes, and the template that is in its HTML", async () => {
  const heading = `"a" > b & <c d="e">`;
  const { html, attributes, template } = await renderElement(Card, { heading, class: "wide", hidden: true });
  expect(attributes).toEqual({ heading, class: "wide", hidden: "", role: "note" });
  expect(template.attributes).toEqual({ shadowrootmode: "open" });
  expect(html).toContain(`<template shadowrootmode="open">${template.html}</template></lone-card>`);
});

test("children and props stay text, and only unsafeHTML is markup", async () => {
  const markup = "</script></template><b>x</b>";
  const lightOf = async (props) => {
    const [host] = parseFragment((await renderElement("lone-card", props)).html).childNodes;
    return host.childNodes.slice(1).map((node) => node.value ?? node.tagName);
  };
  expect(await lightOf({ rows: [markup], children: markup })).toEqual([markup]);
  expect(await lightOf({ unsafeHTML: "<b>x</b>" })).toEqual(["b"]);
});

test("a date travels, and a function stays behind", async () => {
  const { html } = await renderElement(Card, { since: new Date(0), onSave() {} });
  expect(html).toContain("1970-01-01");
  expect(html).not.toMatch(/on-?save/i);
});

test("it rejects what it cannot render or send, and names the cause", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  await expect(renderElement("lone-nobody")).rejects.toThrow(/unknown-element.*lone-nobody/);
  await expect(renderElement(element({}))).rejects.toThrow("nameless-element");
  await expect(renderElement(Card, { rows: "a" })).rejects.toThrow(/bad-prop.*rows/);
  await expect(renderElement(Card, { rows: [() => {}] })).rejects.toThrow(/unsendable-props.*rows/);
  await expect(renderElement(Card, { heading: "broken" })).rejects.toThrow("No card");
});
