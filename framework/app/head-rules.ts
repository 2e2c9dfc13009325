/** What makes two head tags the same thing, so that only one may stand. Undefined for tags that add up. */
export function headKey(
  tag: string,
  attribute: (name: string) => string | null | undefined,
): string | undefined {
  if (tag === "title" || tag === "base") return tag;
  if (tag === "link") {
    const rel = attribute("rel");
    if (rel === "canonical" || rel === "manifest") return `link ${rel}`;
    return rel === "icon" ? `link icon ${attribute("sizes") ?? ""} ${attribute("media") ?? ""}` : undefined;
  }
  if (tag !== "meta") return undefined;
  const name = attribute("name") ?? attribute("property") ?? attribute("http-equiv");
  // Open Graph lists its images and tags one to a tag.
  if (!name || /^(og:(image|video|audio|locale:alternate)|\w+:(tag|author)$)/.test(name)) return undefined;
  return `meta ${name} ${attribute("media") ?? ""}`;
}
