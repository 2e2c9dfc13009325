import { once } from "node:events";
import { get, request } from "node:http";
import { buildApp, expect, test } from "./support/index.ts";
import { closeAfterTest, closeServers, startNodeServer } from "./support/node-server.ts";

const start = async (env?) =>
  closeAfterTest(await startNodeServer(await buildApp({ folder: "e2e/apps/traffic" }), env));
const reports = (server) => server.output().match(/(?<=^Reported ).*/gm) ?? [];
const isUp = async (server) => (await fetch(`${server.url}api/traffic/user`)).ok;

// Whichever test comes first also makes the build.
test.describe.configure({ timeout: 90_000 });
test.afterEach(closeServers);

test("nothing that a request starts ends the process, and any other fault still does @no-browser", async () => {
  const server = await start();
  const stuck = get(`${server.url}stuck`).on("error", () => {});
  await expect.poll(server.output).toContain("Waiting for ever");
  stuck.destroy();
  expect((await fetch(`${server.url}missing`)).status).toBe(404);
  const [careless] = await once(get(`${server.url}api/traffic/careless`), "response");
  careless.destroy();

  await expect
    .poll(() => reports(server).sort())
    .toEqual([
      "/api/traffic/careless: Error: A listener",
      "/api/traffic/careless: Error: A promise",
      "/api/traffic/careless: Error: A timer",
      "/missing: HttpError: Missing",
    ]);
  expect(await isUp(server)).toBe(true);
  server.process.kill("SIGUSR2");
  expect(await server.exited).toBe(1);
  expect(server.output()).toContain("Not a request's fault");
});

test("nor does a request's microtask, or a shared timer's write to a visitor who has left @no-browser", async () => {
  const server = await start();
  const [news] = await once(get(`${server.url}api/traffic/news`), "response");
  news.destroy();
  await expect.poll(server.output).toContain("A microtask");
  await expect.poll(server.output).toContain("Controller is already closed");
  expect(await isUp(server)).toBe(true);
});

test("each error is reported, and an uncaught one has the app's page", async ({ page }) => {
  const server = await start();
  expect((await fetch(`${server.url}caught`)).status).toBe(500);
  await expect(fetch(`${server.url}api/traffic/half`).then((response) => response.text())).rejects.toThrow();
  const response = await page.goto(`${server.url}uncaught`);
  expect([response.status(), response.headers()["x-frame-options"]]).toEqual([500, "DENY"]);
  await expect(page.locator("html[lang=de] h1")).toHaveText("Error 500");
  expect(await page.evaluate(() => "booted" in window)).toBe(false);
  await expect
    .poll(() => reports(server))
    .toEqual([
      "/caught: TypeError: Caught",
      "/api/traffic/half: Error: Half way",
      "/uncaught: TypeError: Uncaught",
    ]);
});

test("event streams open at once, and end at shutdown @no-browser", async () => {
  const server = await start({ SHUTDOWN_TIMEOUT: "600" });
  const streams = await Promise.all(
    ["silence", "events"].map((name) => fetch(`${server.url}api/traffic/${name}`)),
  );
  const texts = Promise.all(streams.map((response) => response.text()));
  const [unread] = await once(get(`${server.url}api/traffic/flood`), "response");
  await once(
    unread.on("error", () => {}),
    "readable",
  );
  server.process.kill("SIGTERM");
  expect(await texts).toEqual(["", expect.stringMatching(/^(data: .*\n\n)*$/)]);
  expect([await server.exited, reports(server)]).toEqual([0, []]);
});

test("a body that stalls gets 408 @no-browser", async () => {
  const server = await start({ BODY_TIMEOUT: "50" });
  const upload = request(`${server.url}api/traffic/user`, { method: "POST" }).on("error", () => {});
  upload.write("{");
  expect((await once(upload, "response"))[0].statusCode).toBe(408);
  upload.destroy();
});

test("a relayed response can be decoded, and only the build's files last @no-browser", async () => {
  const server = await start();
  for (const name of ["packed", "relay"])
    expect(await (await fetch(`${server.url}api/traffic/${name}`)).text()).toBe("Packed");
  for (const path of ["assets/logo.svg", "assets/logo-Dark2024.svg", "assets/Report01.txt", "Q%26A.txt"]) {
    const { status, headers } = await fetch(server.url + path);
    expect([status, headers.get("cache-control"), headers.get("x-frame-options")]).toEqual([
      200,
      "no-cache",
      "DENY",
    ]);
  }
});

test("hydration takes a call's result from the page only if it is the same call", async ({
  page,
  context,
}) => {
  const server = await start();
  const calls = [];
  page.on("request", (sent) => sent.url().includes("/api/") && calls.push(sent.url().split("/").at(-1)));
  const shown = async (path, text) => {
    await page.goto(server.url + path);
    await page.evaluate(() => booted);
    await expect(page.getByRole("paragraph")).toHaveText(text);
    return calls.splice(0);
  };

  expect(await shown("greetings", "Hallo,Salut")).toEqual([]);
  expect(await shown("account", "Nobody")).toEqual([]);
  expect(await shown("late", "Seen")).toEqual(["late"]);
  expect((await context.cookies()).map(({ name }) => name)).toEqual(["seen"]);
  await page.evaluate(() => localStorage.setItem("token", "Token ada"));
  expect(await shown("account", "Ada")).toEqual(["authorization"]);
});
