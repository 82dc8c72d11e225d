import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { call, CLIPBOARD, clipboardOf, downloadBy, drop, paste, press } from "./actions.js";
import { assertAccessible, eventually, openApp, stateOf, untilState } from "./harness.js";

const { "Hard a": hardA, "Hard b": hardB, "Hard c": hardC, "Medium a": mediumA } = paperPuzzles;
const rows = (line) => line.match(/.{9}/g);
const untilPuzzle = (page, puzzle) => untilState(page, (state) => state.puzzle === puzzle);

test("a puzzle can be pasted, dropped, opened, typed or picked from the library", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  await paste(
    page,
    rows(hardA)
      .map((row) => [...row].join("\t").replaceAll(".", ""))
      .join("\r\n"),
  );
  await untilPuzzle(page, hardA);
  await drop(page, "b.sdk", `#A someone\n${rows(hardB).join("\n")}\n`);
  await untilPuzzle(page, hardB);

  await press(page, "Open or paste");
  const dialog = page.getByRole("dialog");
  await assertAccessible(page);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Choose a file…")]);
  await chooser.setFiles({
    name: "c.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(`\ufeff${hardC}`, "utf16le"),
  });
  await untilPuzzle(page, hardC);

  await press(page, "Open or paste");
  await dialog.getByRole("textbox").fill("1... ..2. .... 4...".replaceAll(" ", "\n"));
  await press(dialog, "Open");
  await untilPuzzle(page, "1.....2.....4...");

  await page.getByRole("button", { name: /library/i }).click();
  await assertAccessible(page);
  await dialog.getByRole("button", { name: /^Medium a/ }).click();
  await untilPuzzle(page, mediumA);
});

test("a dialog has the bundled typeface, even if a drop or a denied clipboard opens the first", async (t) => {
  for (const open of [
    (page) => drop(page, "short.txt", hardA.slice(1)),
    (page) => press(page, "Copy link"),
  ]) {
    const page = await openApp(t, `#p=${hardA}`);
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
    const hasTypeface = () =>
      page.evaluate(() => [...document.fonts].some(({ family }) => family.includes("Cuckoo Inter")));
    assert.equal(await hasTypeface(), false);
    await open(page);
    await page.getByRole("dialog").waitFor();
    await eventually(hasTypeface);
  }
});

test("bad text gets a message that names the place, the text is kept, and the puzzle stays", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  const faults = [
    [hardA.slice(1), /80/],
    [`${hardA.slice(0, 12)}?${hardA.slice(13)}`, /\?/],
    [`3${hardA.slice(1)}`, /r1c1 and r1c6 both hold 3/],
  ];
  for (const [text, message] of faults) {
    await paste(page, text);
    await page.getByRole("dialog").getByRole("alert").getByText(message).waitFor();
    assert.equal(await page.getByRole("dialog").getByRole("textbox").inputValue(), text);
    assert.equal((await stateOf(page)).puzzle, mediumA);
    await page.keyboard.press("Escape");
  }
});

test("a collection opens as a list, with its bad lines named and its titles as text", async (t) => {
  const page = await openApp(t);
  await drop(page, "many.txt", `${hardA} <b>bold</b> %s%n\n${hardB.slice(1)}\n${hardC}\n`, 40);
  await page.getByText("80 puzzles. Pick one.").waitFor();
  await page.getByText(/40 faults. The first: Line 2/).waitFor();
  await assertAccessible(page);
  await press(page, "Next");
  await page.getByRole("button", { name: /^<b>bold<\/b> %s%n line 52/ }).click();
  await untilPuzzle(page, hardA);
});

test("a file beyond 64 MB is refused", async (t) => {
  const page = await openApp(t);
  await drop(page, "huge.txt", `${hardA}\n`, 830_000);
  await page.getByText(/the limit is 64 MB/).waitFor();
});

test("a pasted link of ours opens on its moment", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  await paste(page, `https://example.org/app/#p=${hardB}&seed=3&step=6`);
  await untilState(page, (state) => state.puzzle === hardB && state.iteration === 6);
});

test("every export reads back, and the pictures are real", async (t) => {
  const page = await openApp(t, `#p=${hardB}`, CLIPBOARD);
  await call(page, "solve");
  await press(page, "Export");
  await assertAccessible(page);
  const texts = [];
  for (const format of ["line", "grid", "sdk", "ss", "csv", "json", "link"]) {
    await page.getByRole("dialog").getByRole("combobox").selectOption(format);
    const text = await eventually(
      () => page.getByRole("dialog").getByRole("textbox").inputValue(),
      (shown) => shown !== texts.at(-1),
    );
    assert.equal((await downloadBy(page, "Save file")).bytes.toString(), text);
    texts.push(text);
  }
  await press(page, "Copy puzzle");
  await eventually(
    () => clipboardOf(page),
    (copied) => copied === texts.at(-1),
  );
  const readBack = await page.evaluate(async (all) => {
    const solver = await (await import("./api.js")).createSolver();
    return Promise.all(all.map(async (text) => (await solver.parse(text))[0].puzzle));
  }, texts);
  assert.deepEqual(
    readBack,
    texts.map(() => hardB),
  );

  const plain = await downloadBy(page, "Save SVG");
  assert.equal(plain.name, "Hard-b.svg");
  await page.getByLabel("With domains").check();
  assert.ok((await downloadBy(page, "Save SVG")).bytes.length > 2 * plain.bytes.length);
  const { bytes } = await downloadBy(page, "Save PNG");
  assert.deepEqual([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16)], ["PNG", 2000]);
});
