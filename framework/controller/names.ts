/** Whether a controller may have this name: path segments that need no escaping. */
export const isControllerName = (name: unknown): name is string =>
  typeof name === "string" && /^\w[\w.-]*(\/\w[\w.-]*)*$/.test(name);

/** The whole pattern of an endpoint, below the app's base. */
export const patternOf = (controller: string, path: string): string =>
  `/api/${controller}${path.replace(/\/$/, "")}`;

/** The controller whose path holds this one. Of `users` and `users/admin`, the longer name comes first. */
export const nameFor = (names: Iterable<string>, path: string): string | undefined =>
  [...names].filter((name) => `${path}/`.startsWith(`/api/${name}/`)).sort((a, b) => b.length - a.length)[0];
