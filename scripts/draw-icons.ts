// npm run icons -- FOLDER: draws the PNG icons of an app from the icon.svg in that folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright";
import { launchOptions } from "./browser.ts";

const folder = process.argv[2] ?? "app-template/public/icons";
const svg = readFileSync(join(folder, "icon.svg"), "utf8");
const tileColor = /<rect[^>]* fill="([^"]+)"/.exec(svg)![1];

// The system cuts the last two to its own shape, so they fill the square. A mask may leave only the middle 80%.
const icons = [
  { file: "icon-192.png", size: 192, background: "none", scale: 1 },
  { file: "icon-512.png", size: 512, background: "none", scale: 1 },
  { file: "maskable.png", size: 512, background: tileColor, scale: 0.85 },
  { file: "apple-touch.png", size: 180, background: tileColor, scale: 1 },
];

const browser = await chromium.launch(launchOptions());
for (const { file, size, background, scale } of icons) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  const style = `body { margin: 0; background: ${background} } svg { display: block; scale: ${scale} }`;
  await page.setContent(`<style>${style}</style>${svg}`);
  await page.screenshot({ path: join(folder, file), omitBackground: true });
}
await browser.close();
