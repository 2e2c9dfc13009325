import { controller, endpoint, HttpError } from "oriel/controller";
import { form } from "oriel/data";
import { Route, Router } from "oriel/router";
import { createHandler } from "oriel/server";
import { expect, test } from "vitest";
import { bare } from "../../test-support/pages.ts";

const notes = controller("notes", {
  save: endpoint("POST", "/", { bodyLimit: 10_000 }, ({ cookies }) => {
    if (cookies.get("mode") === "own") throw Response.json({ message: "Our own." }, { status: 409 });
    throw new HttpError(401, "Sign <in> first.", { fields: { session: "Ended." } });
  }),
});

function Note({ hidden }) {
  const save = form(notes.save);
  if (hidden) return "Sign in to write.";
  return (
    <form {...save.attributes}>
      <input {...save.field("title")} />
      <input type="file" {...save.field("photo")} />
      <textarea {...save.field("body")} />
      <output>{save.error?.message}</output>
    </form>
  );
}

const shared = form(notes.save);

const Late = async () => (await new Promise(setImmediate), (<Note />));

const handler = createHandler({
  controllers: [notes],
  stream: true,
  onError() {},
  beforePage: ({ url }) =>
    url.pathname === "/hooked" ? Response.redirect("http://localhost/in") : undefined,
  app: () => (
    <Router>
      <Route path="/" component={Note} />
      <Route path="/rows" component={() => [<Note />, <Note />, <Note />]} />
      <Route path="/shared" component={() => <form {...shared.attributes} />} $catch={({ code }) => code} />
      <Route path="/late" component={() => <Late $fallback="Loading" />} />
      <Route path="/hidden" component={() => <Note hidden />} />
      <Route path="/guarded" guard={() => "/in"} component={Note} />
      <Route path="/broken" load={() => Promise.reject(new HttpError(503))} component={Note} />
      <Route path="*" component={() => "Not found"} />
    </Router>
  ),
});

const ACTION = `?oriel-form=${encodeURIComponent("POST /api/notes")}`;

/** Posts as a browser does: as multipart, with its length, and in chunks. */
async function post(address, fields, { chunk = 1000, headers } = {}) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.append(name, value);
  const whole = new Response(data);
  const bytes = new Uint8Array(await whole.arrayBuffer());
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunk) }, (_, at) =>
    bytes.subarray(at * chunk, (at + 1) * chunk),
  );
  const response = await handler(
    new Request(`http://localhost${address}`, {
      method: "POST",
      headers: {
        "content-type": whole.headers.get("content-type"),
        "content-length": bytes.length,
        ...headers,
      },
      body: ReadableStream.from(chunks),
      duplex: "half",
    }),
  );
  return { status: response.status, headers: response.headers, page: bare(await response.text()) };
}

const photo = (size) => new File(["\r\n--".repeat(size / 4)], "photo.jpg");

test("a file over the limit is refused on the form's page, with the text from before and after it", async () => {
  // Such that the delimiter after the file falls on each side of the end of a chunk, and across it.
  for (let size = 130_700; size < 130_900; size += 20) {
    const fields = { title: "Crème", photo: photo(size), body: "茶碗\r\n蒸し" };
    const { status, page } = await post(`/${ACTION}`, fields, { chunk: 65_536 });
    expect(status).toBe(422);
    expect(page).toMatch(/value="Crème".*茶碗\n蒸し<\/textarea>.*limit of 10000 bytes/s);
  }
});

test("so is a text over the limit", async () => {
  const body = "long ".repeat(4000);
  expect((await post(`/${ACTION}`, { body })).page).toContain(body);
});

test.for([
  ["too much text", { body: "x".repeat(3_000_000) }, {}],
  ["too large a file", { body: "x" }, { "content-length": 1e9 }],
])("with %s to read, the user is told how to get back to the text", async ([, fields, headers]) => {
  const { status, page } = await post(`/${ACTION}`, fields, { headers, chunk: 65_536 });
  expect([status, page]).toEqual([413, expect.stringContaining("Go back to find what you entered")]);
});

test.for([
  ["/guarded", 'href="/in"'],
  ["/hooked", 'href="http://localhost/in"'],
  ["/hidden", "Go back"],
  ["/broken", "Go back"],
  ["/deleted", "Go back"],
])(
  "a post whose form is no longer at %s stays there to be sent again, with its text",
  async ([path, way]) => {
    const { status, headers, page } = await post(path + ACTION, {
      pin: "hunter2",
      body: "one\r\n</textarea>",
    });
    expect([status, headers.get("location"), headers.get("cache-control")]).toEqual([401, null, "no-store"]);
    expect(page).toContain(way);
    expect(page).toMatch(/Sign &lt;in.*session: Ended.*one\n&lt;\/textarea/s);
    expect(page).not.toContain("hunter2");
  },
);

test("a post with nothing to lose follows the guard", async () => {
  expect((await post(`/guarded${ACTION}`, { body: "" })).headers.get("location")).toBe("/in");
});

test("a handler's own error response is a refusal too", async () => {
  const { status, page } = await post(`/${ACTION}`, { title: "kept" }, { headers: { cookie: "mode=own" } });
  expect([status, page]).toEqual([422, expect.stringMatching(/value="kept".*Our own\./s)]);
});

test("a refused form is not left behind a fallback", async () => {
  const { page } = await post(`/late${ACTION}`, { title: "kept" });
  expect([page.includes('value="kept"'), page.includes("Loading")]).toEqual([true, false]);
});

test("of several forms with one address, only the one that was sent shows the refusal", async () => {
  const rows = await (await handler(new Request("http://localhost/rows"))).text();
  const [, action] = [...rows.matchAll(/action="(.*?)"/g)][1];
  const { page } = await post(`/rows${action}`, { title: "kept" });
  const forms = page.split("<form").slice(1);
  expect(forms.map((one) => /"kept".*first/s.test(one))).toEqual([false, true, false]);
});

test("a module's form is not rendered, since it could hold no request's refusal", async () => {
  expect(await (await handler(new Request("http://localhost/shared"))).text()).toContain("shared-form");
});
