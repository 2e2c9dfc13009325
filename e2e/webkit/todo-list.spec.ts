import { expect } from "@playwright/test";
import { buildApp } from "../support/build-app.ts";
import { StaticHost } from "../support/static-host.ts";
import { test } from "./window.ts";

let host;

test.beforeEach(async ({ webkit }) => {
  host = new StaticHost();
  await host.start(await buildApp({ folder: "examples/todo-list" }), "/");
  await webkit.open(host.url);
});
test.afterEach(() => host.stop());

const shows = (webkit, titles, selector = ".todo-list li") =>
  expect.poll(() => webkit.textsOf(selector)).toEqual(titles);

async function add(webkit, ...titles) {
  await webkit.click(".new-todo");
  await webkit.type(titles.map((title) => `${title}{Enter}`).join(""));
}

test("todos are added, edited, completed and filtered, and are there after a reload", async ({ webkit }) => {
  await add(webkit, "milk", "<b>eggs</b>");
  await shows(webkit, ["milk", "<b>eggs</b>"]);
  await webkit.click(".todo-list li label", 2);
  await expect.poll(() => webkit.evaluate(() => document.activeElement.className)).toBe("edit");
  await webkit.type("{Home}oat {Enter}");
  await webkit.click(".todo-list li:last-child .toggle");
  await webkit.click('.filters a[href$="active"]');
  await shows(webkit, ["oat milk"]);

  await webkit.reload();
  await shows(webkit, ["oat milk"]);
  await webkit.back();
  await shows(webkit, ["oat milk", "<b>eggs</b>"]);
  await shows(webkit, ["<b>eggs</b>"], ".todo-list .completed");
});

test("a todo that is added in the very task of a reload is kept", async ({ webkit }) => {
  await add(webkit, "milk");
  await webkit.type("last");
  await webkit.evaluate(() => {
    setTimeout(() => {
      document.activeElement.form.requestSubmit();
      document.body.replaceChildren();
      location.reload();
    });
  });
  await expect
    .poll(() => webkit.evaluate(() => performance.getEntriesByType("navigation")[0].type).catch(String))
    .toBe("reload");
  await shows(webkit, ["milk", "last"]);
});

test("two tabs stay in step, and a closed one's todo is kept", async ({ webkit }) => {
  const first = await webkit.currentTab();
  await add(webkit, "milk");
  const second = await webkit.newTab(host.url);
  await shows(webkit, ["milk"]);
  await add(webkit, "eggs");
  await webkit.switchTo(first);
  await shows(webkit, ["milk", "eggs"]);
  await webkit.click(".todo-list .toggle");

  await webkit.switchTo(second);
  await shows(webkit, ["milk"], ".todo-list .completed");
  await add(webkit, "tea");
  await webkit.closeTab();
  await webkit.switchTo(first);
  await shows(webkit, ["milk", "eggs", "tea"]);
});

test("with its server stopped it opens, keeps its todos and takes more", async ({ webkit }) => {
  await add(webkit, "milk");
  await expect.poll(() => webkit.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  await host.stop();
  await webkit.reload();
  await shows(webkit, ["milk"]);
  await add(webkit, "eggs");
  await webkit.newTab(`${host.url}#/active`);
  await shows(webkit, ["milk", "eggs"]);
});
