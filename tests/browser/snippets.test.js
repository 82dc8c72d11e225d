import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import markdown from "markdown-it";
import { built, paperPuzzles } from "../support/files.js";
import { call, CLIPBOARD, clipboardOf, press } from "./actions.js";
import {
  assertAccessible,
  eventually,
  hostPage,
  newPage,
  openApp,
  site,
  SMALL,
  stateOf,
  untilState,
} from "./harness.js";
import { assertPastes, copyLink, embed, pagesWith, temporaryFolder, visit } from "./pasting.js";
import { choose } from "./ui.js";

const TITLE = '"></script>& Lévy 数独';
const LINK = `#p=${paperPuzzles["Hard a"]}&seed=7&nests=12&step=20&panels=grid,cost&title=${encodeURIComponent(TITLE)}`;

test("the app's snippet and frame open on its state on another origin and on disk", async (t) => {
  const app = await openApp(t, LINK, CLIPBOARD);
  const copied = await embed(app);
  assert.ok(copied.frame && copied.snippet.length < 10_000);
  await app.getByText("works only on this computer").first().waitFor();
  const page = await assertPastes(t, copied, await stateOf(app));
  assert.equal(await page.locator("cuckoo-sudoku").getAttribute("puzzle-title"), TITLE);

  await press(app, "Put the app inside");
  const whole = await eventually(
    () => clipboardOf(app),
    (text) => text.length > 500_000,
  );
  assert.ok(whole.includes(readFileSync(built("site", "cuckoo-sudoku.standalone.js"), "utf8")));
});

/** The SVG that a reader without JavaScript sees in place of the snippet's element. */
async function fallbackOf(t, snippet) {
  const page = await newPage(t, { ...SMALL, javaScriptEnabled: false });
  await page.goto((await pagesWith(t, snippet)).web);
  const picture = page.getByRole("img", { name: /^A Sudoku grid of 9 by 9 cells, with 22 givens/ });
  assert.deepEqual(await picture.evaluate(({ naturalWidth, width }) => [naturalWidth > 0, width]), [
    true,
    320,
  ]);
  return atob((await picture.getAttribute("src")).split(",")[1]);
}

const drawn = (input, ...flags) =>
  execFileSync(built("native", "cuckoo-sudoku"), ["convert", "-", "--to", "svg", ...flags], {
    input,
    encoding: "utf8",
  });

test("without JavaScript the snippet shows its moment's grid, and in play nothing of the answer", async (t) => {
  const puzzle = `#p=${paperPuzzles["Hard a"]}&title=Mine`;
  for (const [link, expected] of [
    [LINK, drawn(LINK, "--domains=0")],
    [`${puzzle}&revision=3`, drawn(puzzle, "--revision", "3")],
    [`${puzzle}&view=play&progress=1-0d2`, drawn(puzzle)],
  ]) {
    const app = await openApp(t, link, CLIPBOARD);
    if (link.includes("view=play")) await press(app, "Menu");
    const { snippet } = await embed(app);
    assert.equal(await fallbackOf(t, snippet), expected, link);
    assert.equal(markdown({ html: true }).render(snippet), snippet);
  }
});

test("Embed offers the view as a figure, with a few controls or as the grid alone", async (t) => {
  const app = await openApp(t, LINK, CLIPBOARD);
  assert.doesNotMatch((await embed(app)).snippet, /view=/);
  await assertAccessible(app);
  const page = await newPage(t);
  for (const [label, controls] of [
    ["A figure, with a few controls", true],
    ["A figure of the grid alone", false],
  ]) {
    await choose(app, "Show", label);
    const snippet = await eventually(
      () => clipboardOf(app),
      (text) => text.includes(' view="figure"') && text.includes(" controls=") === controls,
    );
    await visit(page, hostPage(snippet.replace(/<script.*/, "")));
    assert.deepEqual(await stateOf(page), await stateOf(app));
    await page.getByRole("grid", { name: "Sudoku grid" }).waitFor();
    assert.equal(await page.getByRole("button", { name: "Play", exact: true }).count(), Number(controls));
    assert.equal(await page.locator("cuckoo-sudoku").getAttribute("panels"), controls ? "grid cost" : null);
  }
});

test("the standalone script is ASCII, since it takes the encoding of whatever page loads it", () => {
  assert.deepEqual(
    readFileSync(built("site", "cuckoo-sudoku.standalone.js"), "utf8").match(/.{20}\P{ASCII}/gu),
    null,
  );
});

test("the single file, on disk, copies a snippet that holds the app, and says why it has no frame", async (t) => {
  const file = join(temporaryFolder(t), "alone.html");
  copyFileSync(built("site", "cuckoo-sudoku.html"), file);
  const app = await newPage(t, CLIPBOARD);
  await visit(app, pathToFileURL(file) + LINK);
  const copied = await embed(app);
  assert.equal(copied.frame, "");
  await app.getByText("A frame needs the app at a web address").waitFor();
  await assertPastes(t, copied, await stateOf(app));
});

test("the site's folder on disk copies such a snippet too, whose own links open on the element they came from", async (t) => {
  const page = await newPage(t, CLIPBOARD);
  await visit(page, pathToFileURL(built("site", "index.html")) + LINK);
  const { snippet } = await embed(page);
  const { web } = await pagesWith(
    t,
    `${snippet}<p style="height: 3000px"></p><cuckoo-sudoku puzzle="Hard b"></cuckoo-sudoku>`,
  );
  await visit(page, `${web}?lang=en#a-heading`);
  const first = await stateOf(page);
  const second = page.locator("cuckoo-sudoku").last();
  const stateOfSecond = () => second.evaluate((element) => element.state);
  await second.scrollIntoViewIfNeeded();
  await second.evaluate((element) => element.seek(9));
  const link = await copyLink(second, page);
  assert.ok(link.startsWith(`${web}?lang=en&cuckoo-sudoku=2#`), link);

  await page.goto(link);
  await eventually(
    stateOfSecond,
    ({ puzzle, iteration }) => puzzle === paperPuzzles["Hard b"] && iteration === 9,
  );
  assert.ok(await page.evaluate(() => scrollY > 2000));
  // In the same tab, only the fragment changes.
  await page.goto(link.replace("step=9", "step=4"));
  await eventually(stateOfSecond, ({ iteration }) => iteration === 4);
  await call(page, "step", 0);
  assert.deepEqual(await stateOf(page), first);

  await page.goto(link.replace(/#.*/, "#experiment="));
  await second.getByRole("dialog", { name: "Lab" }).waitFor();
});

test("the single file, served, offers itself as the frame", async (t) => {
  const app = await newPage(t, CLIPBOARD);
  await visit(app, `${site.url}cuckoo-sudoku.html${LINK}`);
  const { snippet, frame } = await embed(app);
  assert.ok(frame.includes(`src="${site.url}cuckoo-sudoku.html#v=1`), frame);
  assert.ok(snippet.length > 500_000);
});

const snippetOf = (lesson) => lesson.locator(".source code").textContent();

test("a lesson's snippet opens on its first figure on another origin and on disk", async (t) => {
  const lesson = await newPage(t, SMALL);
  await visit(lesson, `${site.url}lessons/6-stalls.html`);
  await assertPastes(t, { snippet: await snippetOf(lesson) }, await stateOf(lesson));
});

test("every lesson on disk names the script by its whole address, and says that a web page cannot load it", async (t) => {
  const lesson = await newPage(t, SMALL);
  const script = pathToFileURL(built("site", "cuckoo-sudoku.standalone.js"));
  for (const { file } of JSON.parse(readFileSync(built("site", "lessons", "contents.json"), "utf8"))) {
    await lesson.goto(pathToFileURL(built("site", "lessons", file)).href, { waitUntil: "domcontentloaded" });
    assert.ok(
      (await snippetOf(lesson)).startsWith(`<script defer src="${script}"></script>\n<cuckoo-sudoku `),
    );
    assert.match(await lesson.locator(".source p").textContent(), /no web page may load.*Embed/);
  }
});

test("the snippet of a sparse large grid, or of an edit with a clash, opens on that puzzle", async (t) => {
  const app = await openApp(t, "", CLIPBOARD);
  const page = await newPage(t, SMALL);
  for (const [givens, cells, more] of [
    ["A.B.G", 256, ""],
    ["1.2.9", 625, ""],
    ["1.1", 81, "&edit=1"],
  ]) {
    const puzzle = givens.padEnd(cells, ".");
    await app.goto(`${site.url}index.html#p=${puzzle}&method=exact&panels=grid${more}`);
    await untilState(app, (state) => state.puzzle === puzzle);
    const { snippet } = await embed(app);
    await press(app, "Close");
    await visit(page, hostPage(snippet.replace(/<script.*/, "")));
    assert.deepEqual(
      [(await stateOf(page)).puzzle, await page.locator(".notice").allTextContents()],
      [puzzle, []],
    );
  }
});
