import type { HttpError } from "../../controller/http-error.ts";
import type { Posting, RefusedPost } from "../../data/environment.ts";
import { fault } from "../../diagnostics/report.ts";
import { FORM_PARAM, formSuffix, refusalKey, withoutFormParam } from "../../hydrate/format/marks.ts";
import { owner } from "../../reactivity/owner.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { copyFor, currentScope, type RequestScope } from "../requests/request-scope.ts";
import { encode } from "./page-data.ts";

interface Refusal {
  target: string;
  error: HttpError;
  typed: Map<string, string[]>;
  /** Whether the page has its form. */
  isShown: boolean;
}

export function noteRefusal(scope: RequestScope, refusal: Refusal): void {
  scope.copies.set(noteRefusal, refusal);
}

const refusalIn = (scope: RequestScope | undefined): Refusal | undefined =>
  scope?.copies.get(noteRefusal) as Refusal | undefined;

function actionFor(target: string): string {
  const scope = currentScope();
  const refusal = refusalIn(scope);
  if (refusal?.target === target) refusal.isShown = true;
  const search = scope && withoutFormParam(new URL(scope.received.href).search);
  return `${search ? `${search}&` : "?"}${FORM_PARAM}=${encodeURIComponent(target)}`;
}

/** The error and the names travel with the page. What was typed goes only into the fields, and so no password does. */
function refusedPost(target: string): RefusedPost | undefined {
  const scope = currentScope();
  const refusal = refusalIn(scope);
  if (refusal?.target !== target) return undefined;
  const { error } = refusal;
  const { status, message, fields, data } = error;
  const names = [...refusal.typed.keys()];
  scope!.render?.recorded.push(encode(refusalKey(target), [names, status, message, { fields, data }]));
  // A copy, since fields take their values out of it.
  return { error, names, typed: structuredClone(refusal.typed) };
}

function refuseShared(target: string): never {
  throw fault("shared-form", target);
}

export function addForm(target: () => string): Posting {
  const scope = currentScope();
  // A lazy module is loaded in some request, whose text its form would show to every later visitor.
  if (!scope || !owner) return { refused: undefined, action: () => refuseShared(target()) };
  const first = untrack(target);
  const counts = copyFor(scope, addForm, () => new Map<string, number>());
  const suffix = formSuffix(first, counts);
  return { refused: refusedPost(first + suffix), action: () => actionFor(target() + suffix) };
}
