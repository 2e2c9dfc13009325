import { expect, test } from "oriel/playwright";
import type { Note } from "../src/notes.ts";

const note: Note = { id: "1", title: "Trip", text: "Pack a coat" };

test("a note is still there after a reload", async ({ page, oriel }) => {
  await oriel.goto("./");
  await page.getByLabel("New note").fill("Buy milk");
  await page.getByRole("button", { name: "Add" }).click();
  await page.getByRole("link", { name: "Buy milk" }).click();
  await page.getByLabel("Details").fill("Two litres");

  await page.reload();
  await expect(page.getByLabel("Details")).toHaveValue("Two litres");
});

test("a note can be deleted", async ({ page, oriel }) => {
  await oriel.goto("./notes/1");
  await expect(page.getByRole("heading")).toHaveText("Page not found");
  await oriel.seedStore("notes", { items: [note] });

  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No notes yet")).toBeVisible();
  expect(await oriel.readStore("notes")).toEqual({ items: [] });
});

test("after one visit, every page opens offline", async ({ page, context, oriel }) => {
  await oriel.goto("./");
  await oriel.offlineReady();
  await context.setOffline(true);
  await expect(page.getByText("You are offline")).toBeVisible();

  await oriel.goto("./about");
  await expect(page.getByRole("heading")).toContainText("About");
});
