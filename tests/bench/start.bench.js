// Start-up in Chromium, and what is downloaded for it. BASELINE_SITE names the built site of another commit, such as
// the last release; without it, that comparison is skipped.
import { gzipSync } from "node:zlib";
import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";
import { median, milliseconds, printTable, times } from "./harness.js";

const TRIALS = 21;
const { BASELINE_SITE } = process.env;
const browser = await launchChromium();
const sites = [await serveSite(), ...(BASELINE_SITE ? [await serveSite({ folder: BASELINE_SITE })] : [])];

async function start(site) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(() => {
    globalThis.readyAt = new Promise((resolve) =>
      addEventListener("ready", () => resolve(performance.now()), true),
    );
  });
  await page.waitForTimeout(700); // for the browser to finish making the page, and closing the last one
  site.requests.length = 0;
  await page.goto(`${site.url}index.html`);
  const seconds = (await page.evaluate(() => globalThis.readyAt)) / 1000;
  await page.close();
  return seconds;
}

// The sites take turns, so that each pair meets the same noise.
const trials = [];
for (let trial = 0; trial < TRIALS; trial++) {
  const pair = [];
  for (const site of sites) pair.push(await start(site));
  trials.push(pair);
}
const bytes = sites[0].requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
const medianOf = (figure) => median(trials.map(figure));
printTable(
  `Navigation to ready, the median of ${TRIALS}`,
  ["download, gzipped", "time", "the baseline's", "ratio", "target against 73706a0"],
  [
    [
      `${Math.round(bytes / 1000)} KB`,
      milliseconds(medianOf(([ours]) => ours)),
      BASELINE_SITE ? milliseconds(medianOf(([, baseline]) => baseline)) : "skipped",
      BASELINE_SITE ? times(medianOf(([ours, baseline]) => ours / baseline)) : "skipped",
      "0.7×",
    ],
  ],
);
await browser.close();
for (const site of sites) site.close();
