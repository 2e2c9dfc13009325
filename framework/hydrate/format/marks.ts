// What a server leaves in its HTML for hydration to find. Free of the DOM: the server and the compiler share it.

/** The texts of the two comments around the app. */
export const APP_START = "oriel";
export const APP_END = "/oriel";

/**
 * On each element that is built by itself, naming the JSX that built it. An element without it is a fixed part
 * of its parent's template, so holes need no marks: they lie between such elements.
 */
export const SITE = "data-o";

/** How the comments around a view that may come late begin. The first goes on with the view's site. */
export const RANGE_START = "[";
export const RANGE_END = "]";

/** On the script that holds the `PageData`. */
export const DATA = "data-oriel";

/** In its place, on the script that ends the view of an element from `renderElement`. */
export const ELEMENT_DATA = "data-oriel-element";

/** The key of that element's props. */
export const ELEMENT_PROPS = "element props";

/** On a template in the head that keeps the shell's tags which `<Head>` has displaced. */
export const DISPLACED = "data-oriel-shell";

/** What `uniqueId` begins with on a server. The browser makes its own ids. */
export const SERVER_ID = "oriel-s";

/** A value in devalue's flat format, or plain JSON, or the arguments for an `HttpError` to fail with. */
export type Encoded = number | unknown[] | { json: unknown } | { error: Encoded };

/** A key has a value for each time that it was recorded. */
export type PageData = Record<string, Encoded[]>;

export const storeKey = (namespace: string): string => `store ${namespace}`;

/** The site of the range around a custom element's view. */
export const VIEW_SITE = "view";

/** The comment that parts the children of an element with no shadow root from its view. */
export const LIGHT_VIEW = "view";

/** In the query of a form's `action`: the endpoint that a post to the page is for, as `METHOD address`. */
export const FORM_PARAM = "oriel-form";

/** On a server, the prop by which `form` gives a field the values that a refused post held under its name. */
export const TYPED_PROP = "$typed";

/** On a field that holds such a value. Hydration keeps it, as it does what was typed in this page. */
export const TYPED = "data-oriel-typed";

/**
 * What goes after a form's endpoint where a page has several for one address, as rows with a hidden id do. So a
 * refusal is shown in the one that was sent. `counts` holds how many have come before.
 */
export function formSuffix(target: string, counts: Map<string, number>): string {
  const earlier = counts.get(target) ?? 0;
  counts.set(target, earlier + 1);
  return earlier ? `#${earlier}` : "";
}

/** The key of a refused post's record: its error, and the names that it sent. */
export const refusalKey = (target: string): string => `form ${target}`;

/** A query string without `FORM_PARAM`, which is always last. The rest is left exactly as it was. */
export const withoutFormParam = (search: string): string => search.replace(/[?&]oriel-form=[^&]*$/, "");
