import { type Answer, textAnswer } from "../../controller/answering/outgoing-answer.ts";
import type { HttpError } from "../../controller/http-error.ts";
import { escapeAttribute, escapeText } from "../markup/escape.ts";
import type { Typed } from "./posted-text.ts";

/** With no form to go by, only a line break proves that a value is no password. */
const longTexts = (typed: Typed | undefined): string[] =>
  [...(typed?.values() ?? [])].flat().filter((text) => text.includes("\n"));

/**
 * The answer to a refused post whose form cannot be shown again. It is no redirect, so the browser still holds the
 * post, and sends it again on a reload. `detour` is where the form's page now leads, most often a sign-in.
 */
export function unsentFormPage(
  error: HttpError,
  typed: Typed | undefined,
  detour: string | undefined,
): Answer {
  const lines = [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    "<title>Not sent</title><main><h1>That was not sent</h1>",
    `<p>${escapeText(error.message)}</p>`,
    ...Object.entries(error.fields).map(([name, text]) => `<p>${escapeText(`${name}: ${text}`)}</p>`),
    detour === undefined
      ? "<p>Go back to find what you entered, or reload this page to send it again.</p>"
      : `<p><a href="${escapeAttribute(detour)}" target="_blank">Continue in a new tab</a>, and then reload this page to send what you entered.</p>`,
    ...longTexts(typed).map(
      (text) =>
        `<p><textarea aria-label="Your text" rows="12" cols="36" readonly>\n${escapeText(text)}</textarea></p>`,
    ),
    "</main></html>",
  ];
  return textAnswer(lines.join("\n"), "text/html", error.status);
}
