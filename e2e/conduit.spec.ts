import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { OrielPage } from "oriel/playwright";
import { root } from "../scripts/project.ts";
import { buildApp, expect, temporaryFolder, test as base, withoutScripts } from "./support/index.ts";
import { installabilityErrors } from "./support/installability.ts";
import { startNodeServer } from "./support/node-server.ts";

const PASSWORD = "a long password";

const test = base.extend({
  /** The example's production server, with a new database. */
  conduit: async ({ page }, use) => {
    const built = await buildApp({ folder: "examples/conduit", mode: "test" });
    try {
      // For the database driver, which is not bundled.
      symlinkSync(join(root, "node_modules"), join(built, "node_modules"), "junction");
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    const DATA_DIR = temporaryFolder();
    let server = await startNodeServer(built, { DATA_DIR });
    const { url } = server;
    const warnings = [];
    page.on("console", (message) => message.text().includes("[oriel") && warnings.push(message.text()));

    async function api(method, path, token, body) {
      const headers = {
        "content-type": "application/json",
        ...(token && { authorization: `Token ${token}` }),
      };
      const response = await fetch(`${url}api/${path}`, { method, headers, body: JSON.stringify(body) });
      return { status: response.status, ...(await response.json().catch(() => ({}))) };
    }
    async function register(username) {
      const user = { username, email: `${username}@example.com`, password: PASSWORD };
      return (await api("POST", "users", undefined, { user })).user.token;
    }
    await use({
      url,
      api,
      register,
      database: () => readFileSync(join(DATA_DIR, "conduit.sqlite"), "latin1"),
      open: (path = "") => page.goto(url + path),
      signIn: async (name) =>
        page.context().addCookies([{ name: "session", value: await register(name), url }]),
      stop: () => server.close(),
      async restart() {
        await server.close();
        server = await startNodeServer(built, { DATA_DIR, PORT: new URL(url).port });
      },
    });
    await server.close();
    expect(warnings).toEqual([]);
  },
});

// Whichever test comes first also makes the build.
test.describe.configure({ timeout: 120_000 });

const titles = (page) => page.getByRole("article").getByRole("heading");
const heading = (page) => page.getByRole("heading", { level: 1 });
const link = (page, name) => page.getByRole("link", { name, exact: true }).first();
const button = (page, name) => page.getByRole("button", { name }).first();
const ready = (page) => new OrielPage(page).ready();

async function isAccessible(page) {
  await ready(page);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

async function submit(page, name, fields) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
  await button(page, name).click();
}

/** All that a user does, which is the same with a script and without. `check` looks at each page. */
async function tour(page, conduit, check) {
  await conduit.open("settings");
  await expect(heading(page)).toHaveText("Sign in");
  await check();
  await link(page, "Sign up").click();
  await expect(heading(page)).toHaveText("Sign up");
  await submit(page, "Sign up", { Username: "demo", Email: "writer@example.com", Password: PASSWORD });
  await expect(page.getByLabel("Username")).toHaveAccessibleDescription("username has already been taken");
  await expect(page.getByLabel("Username")).toBeFocused();
  await expect(page.getByLabel("Email")).toHaveValue("writer@example.com");
  await check();
  await submit(page, "Sign up", { Username: "writer", Password: PASSWORD });
  await expect(titles(page)).toHaveCount(3);
  await button(page, "Favorite (0)").click();
  await expect(button(page, "Unfavorite (1)")).toContainClass("btn-primary");
  await check();

  await link(page, "demo").click();
  await button(page, "Follow demo").click();
  await expect(button(page, "Unfollow demo")).toBeVisible();
  await check();
  await link(page, "Home").click();
  await link(page, "Your Feed").click();
  await expect(titles(page)).toHaveText(["Writing in Markdown"]);

  await link(page, "New Article").click();
  const body = "**Burnt** </script><img src=x onerror=alert(1)>\n\n[sugar](javascript:alert(1))";
  await submit(page, "Publish", {
    "Article Title": "茶碗蒸し",
    "Write your article": body,
    "Enter tags": "eggs, a/b",
  });
  await expect(page.getByLabel("this article about")).toHaveAccessibleDescription(
    "description can't be blank",
  );
  await expect(page.getByLabel("Write your article")).toHaveValue(body);
  await check();
  await submit(page, "Publish", { "this article about": "Custard" });
  await expect(page).toHaveTitle("茶碗蒸し");
  await expect(page.locator(".article-content strong")).toHaveText("Burnt");
  await expect(page.locator(".article-content :is(img, [href^=javascript])")).toHaveCount(0);
  await submit(page, "Post Comment", { "Write a comment": "First" });
  await expect(page.locator(".card-text")).toHaveText(["First"]);
  await expect(page.getByLabel("Write a comment")).toHaveValue("");
  await check();
  await button(page, "Delete Comment").click();
  await expect(page.locator(".card-text")).toHaveCount(0);
  await link(page, "Edit Article").click();
  await expect(page.getByLabel("Write your article")).toHaveValue(body);
  await submit(page, "Publish", { "Article Title": "Crème brûlée" });
  await link(page, "a/b").click();
  await expect(page).toHaveTitle("#a/b");
  await titles(page).getByText("Crème brûlée").click();
  await button(page, "Delete Article").click();
  await expect(titles(page)).toHaveCount(3);

  await link(page, "Settings").click();
  await expect(page.getByLabel("Email")).toHaveValue("writer@example.com");
  await check();
  await submit(page, "Update Settings", { "Short bio": "Writes tests." });
  await link(page, "Favorited Articles").click();
  await expect(page.getByText("Writes tests.")).toBeVisible();
  await expect(titles(page)).toHaveText(["Reading offline"]);
  await link(page, "Settings").click();
  await button(page, "logout").click();
  await expect(link(page, "Favorite (1)")).toBeVisible();
  await link(page, "Sign in").click();
  await submit(page, "Sign in", { Email: "writer@example.com", Password: "wrong" });
  await expect(page.getByRole("alert")).toHaveText("Wrong email or password.");
  await submit(page, "Sign in", { Password: PASSWORD });
  await expect(button(page, "Unfavorite (1)")).toContainClass("btn-primary");
}

test.describe("with no worker, so that requests can be held", () => {
  test.use({ serviceWorkers: "block" });

  test("a user can do everything, and axe finds nothing on any page", async ({ page, conduit }) => {
    await tour(page, conduit, () => isAccessible(page));
  });

  test("a page fetches only what is new, and Back to a feed waits for nothing", async ({ page, conduit }) => {
    const token = await conduit.register("writer");
    for (let count = 1; count <= 9; count++)
      await conduit.api("POST", "articles", token, {
        article: { title: `No. ${count}`, description: "d", body: "b" },
      });
    const calls = [];
    page.on(
      "request",
      (request) => request.url().includes("/api/") && calls.push(request.url().split("/api/")[1]),
    );
    await conduit.open();
    await ready(page);
    expect(calls).toEqual([]);
    await link(page, "2").click();
    await expect(titles(page)).toHaveCount(2);
    await expect(page.locator(".page-item.active [aria-current=page]")).toHaveText("2");
    await titles(page).last().click();
    await expect(heading(page)).toHaveText("Writing in Markdown");
    expect(calls.filter((call) => !call.startsWith("articles/"))).toEqual(["articles?limit=10&offset=10"]);

    // The feed is stale by now, and its refresh never answers.
    await page.clock.setFixedTime(Date.now() + 60_000);
    const refresh = new Promise((resolve) => page.route("**/api/articles?*", resolve));
    await page.evaluate(() => {
      window.shown = new Set();
      const main = document.querySelector("main");
      new MutationObserver(() => shown.add(main.querySelectorAll("article").length)).observe(main, {
        childList: true,
        subtree: true,
      });
    });
    await page.goBack();
    await refresh;
    await expect(titles(page)).toHaveCount(2);
    expect(await page.evaluate(() => [...shown])).toEqual([2]);
  });

  test("a favourite shows at once, and is taken back if the server refuses", async ({ page, conduit }) => {
    await conduit.signIn("reader");
    await conduit.open();
    await ready(page);
    const asked = new Promise((resolve) => page.route("**/favorite", resolve));
    const favorite = button(page, "Favorite");
    await favorite.click();
    await expect(favorite).toHaveAccessibleName("Unfavorite (1)");
    await (await asked).fulfill({ status: 403, json: { message: "Not now." } });
    await expect(favorite).toHaveAccessibleName("Favorite (0)");
    await expect(favorite).toBeFocused();
    await expect(page.getByRole("alert")).toHaveText("Not now.");
  });

  test("what is typed before the script arrives is kept, also through a refused post", async ({
    page,
    conduit,
  }) => {
    await conduit.signIn("writer");
    await page.route("**/assets/*.js", (route) => route.abort());
    await conduit.open("settings?from=mail");
    await page.unrouteAll();
    const script = new Promise((resolve) => page.route("**/assets/index-*.js", resolve, { times: 1 }));
    const answered = page.waitForResponse((response) => response.request().method() === "POST");
    await page.getByLabel("Your Name").fill("demo");
    await page.getByLabel("Short bio").fill("Posted");
    await button(page, "Update Settings").click({ noWaitAfter: true });
    expect((await answered).status()).toBe(422);
    const held = await script;
    // In Firefox, `fill` adds to what an email field holds.
    await page.getByLabel("Email").clear();
    await page.getByLabel("Email").fill("early@example.com");
    await held.continue();
    await ready(page);

    await expect(page).toHaveURL(`${conduit.url}settings?from=mail`);
    await expect(page.getByLabel("Your Name")).toHaveValue("demo");
    await expect(page.getByLabel("Your Name")).toHaveAccessibleDescription("username has already been taken");
    await expect(page.getByLabel("Short bio")).toHaveValue("Posted");
    await expect(page.getByLabel("Email")).toHaveValue("early@example.com");
  });

  test("a comment that was refused before the script came is not brought back by the next one's reset", async ({
    page,
    conduit,
  }) => {
    await conduit.signIn("writer");
    await page.route("**/assets/*.js", (route) => route.abort());
    await conduit.open("article/reading-offline");
    await page.unrouteAll();
    await submit(page, "Post Comment", { "Write a comment": "long ".repeat(1001) });
    await expect(page.getByLabel("Write a comment")).toHaveAccessibleDescription(/too long/);
    await ready(page);
    await submit(page, "Post Comment", { "Write a comment": "Short" });
    await expect(page.locator(".card-text")).toHaveText(["Short"]);
    await expect(page.getByLabel("Write a comment")).toHaveValue("");
  });

  test("signing out in one tab signs the other out", async ({ page, context, conduit }) => {
    await conduit.signIn("reader");
    await conduit.open("?feed=following");
    await ready(page);
    const other = await context.newPage();
    await other.goto(`${conduit.url}settings`);
    await ready(other);
    await button(other, "logout").click();
    await expect(heading(page)).toHaveText("Sign in");
    await expect(link(page, "reader")).toBeHidden();
  });

  test("a missing article is a 404 with a way back", async ({ page, conduit }) => {
    expect((await conduit.open("article/stone-soup")).status()).toBe(404);
    await isAccessible(page);
    await expect(heading(page)).toHaveText("Not found");
    await link(page, "See the latest articles").click();
    await expect(titles(page)).toHaveCount(3);
  });
});

test("pages already read open offline, and a comment that cannot be sent is kept", async ({
  page,
  conduit,
}) => {
  await conduit.signIn("reader");
  await conduit.open();
  await new OrielPage(page).offlineReady();
  await conduit.open("article/reading-offline");
  await ready(page);
  await conduit.stop();

  await conduit.open();
  await titles(page).first().click();
  await expect(page.getByText("switch the network off")).toBeVisible();
  await submit(page, "Post Comment", { "Write a comment": "From a tunnel" });
  await expect(page.getByRole("alert")).toContainText("could not be reached");
  await conduit.restart();
  await button(page, "Post Comment").click();
  await expect(page.locator(".card-text")).toHaveText(["From a tunnel"]);
});

// Only Chromium can be asked.
test("it can be installed @chromium-only", async ({ conduit }) => {
  expect(await installabilityErrors(conduit.url)).toEqual([]);
});

test("the API follows RealWorld, keeps others' hands off an article, and survives a restart @no-browser", async ({
  conduit,
}) => {
  const { api } = conduit;
  const [author, other] = [await conduit.register("author"), await conduit.register("other")];
  const article = { title: "Feed", description: "d", body: "b", tagList: ["x"] };
  const created = await api("POST", "articles", author, { article });
  expect(created).toMatchObject({
    status: 201,
    article: { ...article, author: { username: "author", following: false } },
  });
  expect(Object.keys(created.article).sort().join(" ")).toBe(
    "author body createdAt description favorited favoritesCount slug tagList title updatedAt",
  );
  const path = `articles/${created.article.slug}`;
  const { comment } = await api("POST", `${path}/comments`, author, { comment: { body: "Mine" } });

  expect(await api("PUT", path, author, { article: { title: " " } })).toEqual({
    status: 422,
    errors: { title: ["can't be blank"] },
  });
  const user = (changes) => ({
    user: { username: "new", email: "new@example.com", password: PASSWORD, ...changes },
  });
  const refusals = [
    ["403 article forbidden", "PUT", path, other, { article: { body: "Theirs" } }],
    ["403 article forbidden", "DELETE", path, other],
    ["403 comment forbidden", "DELETE", `${path}/comments/${comment.id}`, other],
    ["401 token is missing", "DELETE", path],
    ["401 token is missing", "GET", "articles/feed"],
    ["404 article not found", "GET", "articles/none/comments"],
    ["404 comment not found", "DELETE", `${path}/comments/99`, author],
    ["404 profile not found", "GET", "profiles/nobody"],
    ["422 tagList is invalid", "PUT", path, author, { article: { tagList: null } }],
    ["422 body can't be blank", "POST", `${path}/comments`, author, { comment: {} }],
    ["422 username can't be blank", "POST", "users", undefined, user({ username: null })],
    ["422 email is invalid", "POST", "users/login", undefined, user({ email: "new@" })],
    ["422 password can't be blank", "PUT", "user", author, { user: { password: "" } }],
    ["409 email has already been taken", "POST", "users", undefined, user({ email: "other@example.com" })],
    ["401 credentials invalid", "POST", "users/login", undefined, user()],
  ];
  for (const [expected, ...call] of refusals) {
    const { status, errors } = await api(...call);
    expect([status, ...Object.entries(errors).flat(2)].join(" ")).toBe(expected);
  }

  await conduit.restart();
  expect((await api("GET", path)).article).toEqual(created.article);
  expect((await api("GET", "user", author)).user).toMatchObject({ username: "author", token: author });
  expect([PASSWORD, author, "author@example.com"].map((text) => conduit.database().includes(text))).toEqual([
    false,
    false,
    true,
  ]);
});

test.describe("without JavaScript", () => {
  withoutScripts();

  test("a user can do everything too", ({ page, conduit }) => tour(page, conduit, () => {}));

  test("a post over the server's limit comes back with its fields", async ({ page, conduit }) => {
    await conduit.signIn("writer");
    await conduit.open("editor");
    // In a field of one line, which a browser lays out quickly.
    await submit(page, "Publish", {
      "this article about": "x".repeat(1_100_000),
      "Write your article": "Kept",
    });
    await expect(page.getByRole("alert")).toContainText("larger than the limit");
    await expect(page.getByLabel("Write your article")).toHaveValue("Kept");
  });

  test("an article that is posted after its session has ended is sent by a reload", async ({
    page,
    context,
    conduit,
  }) => {
    await conduit.signIn("writer");
    await conduit.open("editor");
    await context.clearCookies();
    const fields = {
      "Article Title": "Late",
      "this article about": "Time",
      "Write your article": "one\ntwo",
    };
    await submit(page, "Publish", fields);
    await expect(page.getByLabel("Your text")).toHaveValue("one\ntwo");
    const [other] = await Promise.all([
      context.waitForEvent("page"),
      link(page, "Continue in a new tab").click(),
    ]);
    await submit(other, "Sign in", { Email: "writer@example.com", Password: PASSWORD });
    await expect(link(other, "writer")).toBeVisible();
    await page.reload();
    await expect(heading(page)).toHaveText("Late");
  });
});
