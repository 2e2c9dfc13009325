/** The key under which a `reactive` proxy gives the object behind it. */
export const RAW: unique symbol = /* @__PURE__ */ Symbol();

/** The object behind a `reactive` proxy, or the value itself if it is not one. */
export function toRaw<T>(value: T): T {
  return (value as { [RAW]?: T } | undefined)?.[RAW] ?? value;
}
