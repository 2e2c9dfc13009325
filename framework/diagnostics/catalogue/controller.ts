import type { Section } from "./entry.ts";

export const controller = {
  "bad-controller-name": {
    problem: "`{name}` cannot be a controller's name, which is part of its URL.",
    fix: "Use ASCII letters, digits, `_`, `-` and `.`, with a slash only between segments: `users`, `v2/users`.",
  },
  "bad-endpoint": {
    problem: "`{endpoint}` is not a valid endpoint.",
    fix: "Give `endpoint` a method (GET, POST, PUT, PATCH or DELETE), a path that starts with a slash, and a handler.",
  },
  "endpoint-twice": {
    problem: "`{first}` and `{second}` answer the same requests, so the second could never be reached.",
    fix: "Change the method or the path of one.",
  },
  "get-with-body": {
    problem: "`{endpoint}` has a `body` schema, but a GET request has no body.",
    fix: "Use `query`, or another method.",
  },
  "bad-schema": {
    problem: "The `{part}` option of `{endpoint}` is not a Standard Schema validator.",
    fix: "Give it a schema from Valibot, Zod, ArkType or another library that follows the standard.",
  },
  "bad-body-limit": {
    problem: "`bodyLimit` is {value}.",
    fix: "Give it a number of bytes.",
  },
  "bad-body-timeout": {
    problem: "`bodyTimeout` is {value}.",
    fix: "Give it a number of milliseconds above 0, or `Infinity`.",
  },
  "bad-result-status": {
    problem: "`{endpoint}` has the `status` {status}.",
    fix: "Use a status from 200 to 299. For an error throw an `HttpError`, and for a redirect return a `Response`.",
  },
  "bad-status": {
    problem: "An `HttpError` was given the status {status}.",
    fix: "Use a status from 400 to 599. For any other, return a `Response`.",
  },
  "hook-result": {
    problem: "A `before` hook for `{endpoint}` returned `{value}`, so the request was not let through.",
    fix: "To refuse a request, throw an `HttpError`. To allow it, return nothing.",
  },
  "unsendable-result": {
    problem: "`{endpoint}` returned something that cannot be sent, at `{place}`: {reason}.",
    fix: "Return plain data, which may hold dates, maps, sets and big integers, or a `Response`.",
  },
  "large-cookie": {
    problem: "The cookie `{name}` takes {size} bytes, and browsers drop one of more than {limit}.",
    fix: "Keep the data on the server, and its key in the cookie.",
  },
  "late-cookie": {
    problem: "The cookie `{name}` was set after the response had begun.",
    fix: "Set it before the handler returns. In a streamed page, make the call outside any `$fallback`.",
  },
  "no-controller-answer": {
    problem: "The call to `{url}` was answered with {type}, and so not by its controller.",
    fix: "A static host cannot run controllers: deploy the server that `oriel({ server })` builds. Check too that no proxy or redirect is in the way.",
  },
  "misplaced-controller": {
    problem: "The controller `{name}` is running in a browser, so its code is public.",
    fix: "Move it to a file whose name ends in `.controller.ts`.",
  },
  "not-literal": {
    problem: "{what} must be a string literal, since the browser's client is made without running this file.",
    fix: "Write it in place, or in a constant of this file.",
  },
  "not-an-endpoint": {
    problem: "A controller takes an object with a plain key and an `endpoint(…)` call for each endpoint.",
    fix: "Write each in this file, with no spread. Handlers and schemas may come from anywhere.",
  },
  "unexported-controller": {
    problem: "This controller is not exported, so it would never be served.",
    fix: "Write `export const name = controller(…)` at the top level of the file.",
  },
  "server-only-import": {
    problem: "`{name}` is not a controller in `{module}`, and the rest of that file stays on the server.",
    fix: "Move it to another file, or use `import type` if only its type is needed.",
  },
  "no-controller-in-file": {
    problem: "Browser code imports {file}, which exports no controller.",
    fix: "A `*.controller.ts` file stays on the server. If this one is meant for the browser, rename it.",
  },
  "controller-as-asset": {
    problem: "{file} was imported as an asset, which would publish server code.",
    fix: "Import it as a module, with no query, and keep it out of `new URL(…)` and `url(…)`.",
  },
  "unserved-controller": {
    problem: "{file} is outside the folders that are searched for controllers, so it would not be served.",
    fix: "List its folder in `oriel({ server: { controllers } })`.",
  },
  "controller-twice": {
    problem: "Two controllers are named `{name}`, in {places}.",
    fix: "Rename one.",
  },
  "not-a-controller": {
    problem: "Item {index} of `controllers` is not a controller.",
    fix: "Pass what `controller` returned, and check that only one copy of Oriel is loaded.",
  },
} satisfies Section;
