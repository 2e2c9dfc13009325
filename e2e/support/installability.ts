import { OrielPage } from "oriel/playwright";
import { chromium } from "playwright";
import { launchOptions } from "../../scripts/browser.ts";
import { temporaryFolder } from "./folders.ts";

/** Chromium's reasons not to install the app at a URL. It has a profile of its own, since a private window is one. */
export async function installabilityErrors(url: string): Promise<string[]> {
  const context = await chromium.launchPersistentContext(temporaryFolder(), {
    channel: "chromium",
    ...launchOptions(),
  });
  try {
    const page = await context.newPage();
    await page.goto(url);
    await new OrielPage(page).offlineReady();
    const session = await context.newCDPSession(page);
    const { errors } = await session.send("Page.getAppManifest");
    const { installabilityErrors: reasons } = await session.send("Page.getInstallabilityErrors");
    return [...errors.map(({ message }) => message), ...reasons.map(({ errorId }) => errorId)];
  } finally {
    await context.close();
  }
}
