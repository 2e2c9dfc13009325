// A case is an exported component in `cases/`, under a comment that says what it shows: its text at first and after
// each click (`// "0" > "1"`), or its markup (`// html: <p></p>`, where `&#10;` is a line break).

export interface Case {
  name: string;
  /** Which property of the container is compared. */
  property: "textContent" | "innerHTML";
  shown: string[];
}

const CASE = /^\/\/ (?:html: (.*)|"(.*)")$[^]*?^export \w+ <([^\s>]+)/gm;

export const readCases = (source: string): Case[] =>
  Array.from(source.matchAll(CASE), ([, html, texts, name]) =>
    html
      ? { name, property: "innerHTML", shown: [html.replaceAll("&#10;", "\n")] }
      : { name, property: "textContent", shown: texts.split('" > "') },
  );
