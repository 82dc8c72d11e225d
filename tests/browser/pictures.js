// Makes the pictures in docs/pictures from the built site: node tests/browser/pictures.js
// The moving one needs ImageMagick.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { built, paperPuzzles, root } from "../support/files.js";
import { findProgram, launchChromium } from "./launch.js";
import { serveSite } from "./server.js";

const browser = await launchChromium();
const site = await serveSite();

const button = (page, name) => page.getByRole("button", { name, exact: true });
const text = (page, pattern) => page.getByText(pattern).first().waitFor({ state: "attached" });

async function picture(name, puzzle, settings, options, prepare) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 720 }, ...options });
  await page.goto(`${site.url}index.html#p=${paperPuzzles[puzzle] ?? puzzle}&${settings}`);
  if (!settings.includes("view=play")) await text(page, /^Unique$/);
  await page.locator("cuckoo-sudoku").evaluate((element) => element.ready);
  await prepare?.(page);
  await page.mouse.move(0, 0);
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await page.screenshot({ path: join(root, "docs/pictures", `${name}.png`) });
  await page.close();
}

await picture(
  "hard-a",
  "Hard a",
  "method=cuckoo",
  { viewport: { width: 1280, height: 800 } },
  async (page) => {
    await button(page, "Solve").click();
    await text(page, /^Solved · filter ac3/);
  },
);

await picture(
  "filter",
  "Easy a",
  "panels=grid,filter&revision=0&grain=revision",
  { viewport: { width: 1440, height: 720 } },
  async (page) => {
    await button(page, "Revise box 6").click();
    await text(page, /^Values that go/);
  },
);

await picture(
  "search",
  "Hard a",
  "panels=grid,population,search&seed=9&pmx=1&op=1&row=4&grain=operator",
  { colorScheme: "dark" },
  async (page) => {
    while ((await page.getByText(/^Mapping chains/).count()) === 0) {
      const sentence = await page.getByRole("group", { name: "This step" }).textContent();
      await button(page, "Step forward").click();
      await page.getByRole("group", { name: "This step" }).filter({ hasNotText: sentence }).waitFor();
    }
  },
);

await picture("race", "Hard a", "panels=race", { viewport: { width: 900, height: 620 } }, async (page) => {
  await button(page, "Add lane").click();
  const method = page.getByRole("group", { name: "Lane C" }).getByRole("combobox", { name: "Method" });
  await method.selectOption({ label: "Tabu search with AC-3" });
  await page.waitForURL(/tabu/);
  await button(page, "Start race").click();
  await text(page, /evals$/);
  await button(page, "Start race").waitFor({ timeout: 120_000 });
});

await picture("phone", "Medium a", "cell=19&value=7", {
  viewport: { width: 360, height: 640 },
  deviceScaleFactor: 1.5,
});

const needsXyWing = execFileSync(built("native", "cuckoo-sudoku"), ["generate", "--technique", "xy-wing"]);
await picture(
  "hint",
  String(needsXyWing).trim(),
  "view=play&title=XY-Wing+practice",
  { viewport: { width: 1100, height: 720 } },
  async (page) => {
    const card = page.getByRole("group", { name: "Hint", exact: true });
    for (;;) {
      for (const key of "hhh") await page.keyboard.press(key);
      await button(page, "Apply").waitFor();
      if (await card.getByText("XY-Wing", { exact: true }).count()) break;
      await button(page, "Apply").press("Enter");
      await card.waitFor({ state: "detached" });
    }
    await button(page, "Apply").evaluate((element) => element.getRootNode().activeElement?.blur());
  },
);

/** The filter prunes, and the search then runs to its end. Each frame is a moment of one real run. */
async function movingPicture() {
  const folder = mkdtempSync(join(tmpdir(), "cuckoo-frames-"));
  const page = await browser.newPage({ viewport: { width: 1000, height: 640 } });
  await page.goto(`${site.url}index.html#p=${paperPuzzles["Hard a"]}&revision=0&grain=revision`);
  await text(page, /^Unique$/);
  const element = page.locator("cuckoo-sudoku");
  const frames = [];
  async function capture(hundredths) {
    const path = join(folder, `${frames.length}.png`);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await page.screenshot({ path });
    frames.push("-delay", String(hundredths), path);
  }
  for (let frame = 0; frame < 14; frame++) {
    await capture(frame === 0 ? 100 : 25);
    await element.evaluate((each, count) => each.step(count), 5 + 4 * frame);
  }
  const { iterations } = await element.evaluate((each) => each.solve());
  for (let frame = 0; frame <= 22; frame++) {
    await element.evaluate((each, step) => each.seek(step), Math.ceil(iterations * (frame / 22) ** 2));
    await capture(frame === 22 ? 250 : 25);
  }
  const output = ["+dither", "-fuzz", "4%", "-layers", "Optimize", join(root, "docs/pictures/solving.gif")];
  execFileSync(findProgram("magick", "convert-im6", "convert"), [...frames, ...output]);
  rmSync(folder, { recursive: true });
}

await movingPicture();
await browser.close();
site.close();
