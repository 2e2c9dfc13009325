import { readdirSync, type Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { lookup } from "mrmime";
import { staticMiddleware } from "srvx/static";
import { type Answer, answerOf, textAnswer } from "../../controller/answering/outgoing-answer.ts";
import type { Received } from "../../controller/answering/received.ts";
import { ContentTags, listsTag } from "./content-tags.ts";
import { candidatesFor, isReadable, looksHashed, withPlainMarks } from "./file-names.ts";

/** A folder whose files are served ahead of the handler. */
export interface StaticFiles {
  /** The client's build. */
  folder: string;
  /** The path that it is served under. By default `/`. */
  base?: string;
  /** The folder in it for the bundler's output. A file there whose name ends in a hash never changes. */
  hashed?: string;
  /** Files in `hashed` that may change, by their paths from `folder`. By default those whose hash reads as words. */
  unhashed?: readonly string[];
}

/** In milliseconds: how long the names at the top of the folder are taken to stay as they are. */
const LISTING_LIFE = 1000;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** What tells one content of a file from another. */
interface Version {
  tag: string;
  date: string | undefined;
}

/** In milliseconds. Writing a file sets both its dates, and a tool that then fixes one sets the other to the present. */
const DATE_TOLERANCE = 1000;

/** When a file was last changed, unless that has been set: many builds give the files of all releases one date. */
const trueDate = ({ mtime, mtimeMs, ctimeMs }: Stats): string | undefined =>
  Math.abs(ctimeMs - mtimeMs) < DATE_TOLERANCE ? mtime.toUTCString() : undefined;

function isCurrent(received: Received, { tag, date }: Version): boolean {
  const tags = received.header("if-none-match");
  return tags === null ? received.header("if-modified-since") === date : listsTag(tags, tag);
}

/** What the adapter is to know of a request. The conditions on a version are settled here, since it has none. */
function headersFor(received: Received, { tag, date }: Version): Headers {
  const headers = new Headers({ "accept-encoding": received.header("accept-encoding") ?? "" });
  const [range, ifRange, ifMatch] = ["range", "if-range", "if-match"].map((name) => received.header(name));
  if (range && (ifRange === null || ifRange === tag || ifRange === date)) headers.set("range", range);
  if (ifMatch && !listsTag(ifMatch, tag)) headers.set("if-match", ifMatch);
  return headers;
}

export class StaticFolder {
  private files: StaticFiles;
  private base: string;
  private middleware: ReturnType<typeof staticMiddleware>;
  private tags = new ContentTags();
  private listing = { names: new Set<string>(), time: -Infinity };

  constructor(files: StaticFiles) {
    this.files = files;
    this.base = files.base ?? "/";
    this.middleware = staticMiddleware({ dir: files.folder, etag: false, lastModified: false });
  }

  /** Spares pages and controllers a look at the disk, which would take longer than most of their answers. */
  mayHold({ method, pathname }: Received): boolean {
    if ((method !== "GET" && method !== "HEAD") || !pathname.startsWith(this.base)) return false;
    const path = pathname.slice(this.base.length);
    // The home page is the handler's, though index.html would answer for it.
    if (path === "" || path === "index") return false;
    const [first] = path.split("/", 1);
    if (path.includes(".") || first.includes("%") || this.isInHashed(path)) return true;

    const time = performance.now();
    if (time - this.listing.time > LISTING_LIFE)
      this.listing = { names: new Set(namesIn(this.files.folder)), time };
    return this.listing.names.has(first) || this.listing.names.has(`${first}.html`);
  }

  /** The answer for a request that names a file. */
  async answer(received: Received): Promise<Answer | undefined> {
    const path = withPlainMarks(received.pathname.slice(this.base.length));
    for (const name of candidatesFor(path)) {
      const file = join(this.files.folder, name);
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isFile()) continue;
      const tag = await this.tags.of(file, stats).catch(() => undefined);
      const answer = tag && (await this.send(received, path, name, { tag, date: trueDate(stats) }));
      if (answer) return answer;
    }
    if (!this.isInHashed(path)) return undefined;
    // Another process may already have the build that holds it, so no cache may keep this answer.
    const missing = textAnswer("Not Found", "text/plain", 404);
    missing.headers.set("cache-control", "no-store");
    return missing;
  }

  private isInHashed(path: string): boolean {
    return !!this.files.hashed && path.startsWith(`${this.files.hashed}/`);
  }

  /** To miss a hash costs a browser a question, and to imagine one costs it a year. */
  private neverChanges(name: string): boolean {
    const { unhashed } = this.files;
    return this.isInHashed(name) && looksHashed(name) && !(unhashed?.includes(name) ?? isReadable(name));
  }

  /** The adapter has the last word on what may be served. It also compresses, and cuts ranges. */
  private async send(
    received: Received,
    path: string,
    name: string,
    version: Version,
  ): Promise<Answer | undefined> {
    const isFresh = isCurrent(received, version);
    const method = isFresh ? "HEAD" : received.method;
    const request = new Request(`http://localhost/${path}`, {
      method,
      headers: headersFor(received, version),
    });
    const refused = new Response();
    const response = await this.middleware(request, () => refused);
    if (response === refused) return undefined;

    const answer = answerOf(response);
    const { headers } = answer;
    const { tag, date } = version;
    const lasts = this.neverChanges(name) && answer.status < 400;
    headers.set("cache-control", lasts ? "public, max-age=31536000, immutable" : "no-cache");
    headers.set("etag", headers.has("content-encoding") ? `W/${tag}` : tag);
    if (date) headers.set("last-modified", date);
    headers.set("x-content-type-options", "nosniff");
    // The adapter knows only the commonest types: not a web manifest, nor subtitles.
    if (headers.get("content-type") === "application/octet-stream")
      headers.set("content-type", lookup(name) ?? "application/octet-stream");
    if (!isFresh || answer.status !== 200) return answer;
    for (const about of ["content-type", "content-length", "content-encoding"]) headers.delete(about);
    return { ...answer, status: 304 };
  }
}
