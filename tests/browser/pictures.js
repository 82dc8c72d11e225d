// Makes the pictures in docs/pictures from the built site: node tests/browser/pictures.js
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { built, paperPuzzles, root } from "../support/files.js";
import { launchChromium } from "./launch.js";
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

await browser.close();
site.close();
