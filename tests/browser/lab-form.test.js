import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { preset } from "../support/experiments.js";
import { paperPuzzles } from "../support/files.js";
import { patternPuzzle } from "../support/sudoku.js";
import { assertAccessible, eventually, PHONE, untilState } from "./harness.js";
import {
  buttonNamed,
  exported,
  exportedRuns,
  giveFile,
  openLab,
  packed,
  press,
  reopen,
  runToEnd,
  specOf,
  untilAlert,
  untilStatus,
} from "./lab.js";

const [FOUR, SIX, EIGHT] = [4, 6, 8].map((side) => patternPuzzle(side, 0.5));

const element = (page) => page.locator("cuckoo-sudoku");
const untilText = (page, text) => page.getByRole("dialog").getByText(text).waitFor();

async function newForm(t, options) {
  const page = await openLab(t, "", options);
  await press(page, "New");
  await page.getByText("Add other puzzles").click();
  return page;
}

async function paste(page, text) {
  await page.getByLabel("Puzzles to add").fill(text);
  await press(page, "Add these");
}

test("puzzles are pasted, or come from a file or the library, each with its name", async (t) => {
  const page = await newForm(t, PHONE);
  const added = async (from) => (await specOf(page)).puzzles.slice(from);
  await paste(
    page,
    JSON.stringify([
      { title: "Hard a", puzzle: FOUR },
      { title: "Six", puzzle: SIX },
    ]),
  );
  await untilText(page, "Added 2 puzzles. Changed 1 name");
  assert.deepEqual(await added(2), [
    { name: "Hard a (2)", puzzle: FOUR },
    { name: "Six", puzzle: SIX },
  ]);

  const [easy, medium] = [paperPuzzles["Easy b"], paperPuzzles["Medium b"]];
  await paste(page, `${easy}\n${medium.slice(1)}\n`);
  await untilAlert(page, /^Line 2: /);
  await paste(page, `${easy}\n${medium}\n`);
  await untilText(page, "Added 1 puzzle. The experiment already had 1 puzzle.");
  assert.deepEqual(
    (await added(4)).map(({ puzzle }) => puzzle),
    [easy, medium],
  );
  await page.getByLabel("Name of your puzzle 3").fill("Mine");
  await press(page, "Remove your puzzle 4");
  assert.deepEqual(await added(4), [{ name: "Mine", puzzle: easy }]);

  await giveFile(page, "set.txt", `${paperPuzzles["Hard c"]}\n`.repeat(500));
  await page.getByLabel("How many to add").fill("12");
  await press(page, "Add the first");
  await untilText(page, "10 of 15 puzzles.");
  assert.deepEqual(await added(16), [{ name: "set #12", puzzle: paperPuzzles["Hard c"] }]);
  await page.getByLabel("Library", { exact: true }).selectOption({ index: 0 });
  await press(page, "Add from the library");
  await untilText(page, "24 puzzles × 2 variants");
  await assertAccessible(page);
  await press(page, "Remove all");
  await press(page, "Remove them");
  assert.deepEqual((await added(0)).sort(), Object.keys(paperPuzzles).sort());
});

test("the puzzle on screen is the one that is there when it is added", async (t) => {
  const page = await newForm(t);
  for (const [at, puzzle] of [FOUR, SIX].entries()) {
    await element(page).evaluate((view, line) => view.setAttribute("puzzle", line), puzzle);
    await untilState(page, (state) => state.puzzle === puzzle);
    await press(page, "Add the puzzle on screen");
    assert.deepEqual((await specOf(page)).puzzles[2 + at], {
      name: at ? "My puzzle (2)" : "My puzzle",
      puzzle,
    });
  }
});

test("a variant is added with its rules, run and watched", async (t) => {
  const page = await newForm(t);
  const rules = "1,killercage:00E-3:02G-5";
  await paste(page, `#p=${".".repeat(16)}&rules=${rules}&title=Cages`);
  await untilText(page, "4×4 variant");
  const spec = await specOf(page);
  assert.deepEqual(spec.puzzles[2], { name: "Cages", puzzle: ".".repeat(16), rules });

  await reopen(page, packed({ ...spec, puzzles: spec.puzzles[2], runs: 1 }));
  await runToEnd(page);
  await press(page, "Success");
  await page.getByLabel("Show").selectOption("Tables");
  await page
    .getByRole("row", { name: /Cages.*cuckoo \(ac3\)/ })
    .getByRole("button")
    .click();
  await press(page, "Watch seed 1");
  await eventually(
    () => element(page).evaluate((view) => view.snapshot.rules),
    (shown) => shown === rules,
  );
});

test("10,000 is ten thousand, and a number with two readings is asked about", async (t) => {
  const page = await newForm(t);
  await page.getByLabel("Evaluations").fill("10,000");
  await page.getByText("Parameters").first().click();
  await page
    .getByLabel(/^restart/)
    .first()
    .fill("10,000");
  await page.getByLabel(/^pmx/).fill("0,1");
  await untilText(page, "Which do you mean?");
  await untilText(page, 'must be a number, not "0,1"');
  await press(page, "0.1");
  const { budget, methods } = await specOf(page);
  assert.deepEqual([budget.evaluations, methods[0].parameters], [10000, { restart: [10000], pmx: [0.1] }]);

  await page.locator(".method select").first().selectOption("cuckoo-literal");
  assert.deepEqual((await specOf(page)).methods[0].parameters.pmx, [0.1]);
  await page.locator(".method select").first().selectOption("exact");
  await untilText(page, /^Left behind with cuckoo-literal: .*pmx\.$/);
});

test("a copy of a preset makes none of the paper's claims", async (t) => {
  const page = await openLab(t);
  const { title, puzzles } = preset("table-2");
  await press(page, `Edit a copy: ${title}`);
  await untilText(page, "The copy leaves out the preset's description and the paper's figures");
  const copy = await specOf(page);
  assert.deepEqual([copy.title, copy.puzzles], [`Copy of ${title}`, puzzles]);
  assert.doesNotMatch(JSON.stringify(copy), /published|description/);
});

test("a watched run ends where it ended, and its limit goes with it", async (t) => {
  const methods = [
    { method: "cuckoo", budget: { evaluations: 100 } },
    { method: "ants", parameters: { ants: 200 }, budget: { evaluations: 5 } },
  ];
  const page = await openLab(t, packed({ version: 1, puzzles: "Hard a", methods, filters: "none", runs: 1 }));
  await runToEnd(page);
  const [run] = await exportedRuns(page);
  await press(page, "Runs");
  await page.getByLabel("Variant").selectOption({ index: 1 });
  await untilText(page, "Gave up before its first population");
  assert.equal(await buttonNamed(page, "Watch seed 1").count(), 0);
  await page.getByLabel("Variant").selectOption({ index: 0 });

  const untilPuzzle = (name) => untilState(page, (state) => state.puzzle === paperPuzzles[name]);
  const solve = () => element(page).evaluate((view) => view.solve());
  const ways = {
    "Hard b": () => element(page).evaluate((view) => view.setAttribute("puzzle", "Hard b")),
    "Hard c": async () => {
      await page.getByRole("button", { name: /^Puzzle library/ }).press("Enter");
      await page
        .getByRole("dialog")
        .getByRole("button", { name: /^Hard c/ })
        .click();
    },
  };
  for (const [name, open] of Object.entries(ways)) {
    await press(page, "Watch seed 1");
    await untilPuzzle("Hard a");
    const { status, iterations } = await solve();
    assert.deepEqual([status, iterations], ["gave-up", run.iterations]);
    await open();
    await untilPuzzle(name);
    assert.equal((await solve()).status, "solved");
    await page.evaluate(() => (location.hash = "#experiment="));
  }
});

/** Everything that the form's controls show, but for how numbers were spelled. */
const formState = (page) =>
  page.locator(".form").evaluate((form) =>
    [...form.querySelectorAll("input, select, textarea")]
      .filter((control) => !control.closest(".sources"))
      .map((control) => {
        const reading = control.closest("label")?.nextElementSibling?.textContent.match(/^Read as (.*)/)?.[1];
        return control.type === "checkbox" ? control.checked : (reading ?? control.value.trim());
      }),
  );

function randomEdits(page, seed) {
  let state = seed;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const pick = (items) => items[below(items.length)];
  const any = async (selector, action) => {
    const all = await page.locator(".form").locator(selector).all();
    if (all.length > 0) await action(pick(all));
  };
  const click = (control) => control.evaluate((each) => each.click());
  const type = (texts) => (control) =>
    control.evaluate((box, text) => {
      box.value = text;
      box.dispatchEvent(new Event("input"));
    }, pick(texts));
  const words = ['<b> & "co" \\', "Größe 数独 🧩", "a#b&c=d%20+", "12", "__proto__", " padded ", ""];
  const numbers = ["1", "2", "2,3", "1; 4", "0.5", "0,5", "1,000", "100,200", "1e1", "many", "-1", ""];
  const edits = [
    () => any(".chip input", click),
    () => any(".fields input", type(numbers)),
    () => any(".method .fields input", type(numbers)),
    () => any(":scope > .stack > label > :is(input, textarea), .own-puzzles input", type(words)),
    () => any(".method select", (picker) => picker.selectOption({ index: below(10) })),
    () => any(".method .row > button, .own-puzzles button", click),
    () => click(buttonNamed(page, "Add a method")),
    async () => {
      await type([JSON.stringify({ title: pick(words), puzzle: pick([FOUR, SIX, EIGHT]) })])(
        page.getByLabel("Puzzles to add"),
      );
      await any(".sources .row > button:text-is('Add these')", click);
      await eventually(async () => (await page.getByLabel("Puzzles to add").inputValue()) === "");
    },
  ];
  return () => pick(edits)();
}

test("from any state of the form, its file, draft, link and exports open on that state", async (t) => {
  const page = await openLab(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  const start = {
    version: 1,
    title: "Start",
    puzzles: "Medium a",
    methods: "cuckoo",
    runs: 2,
    budget: { iterations: 3, seconds: 0.5 },
  };
  const openAsFile = async (text) => {
    await press(page, "All experiments");
    await buttonNamed(page, "New").waitFor();
    await giveFile(page, "any.json", text);
  };
  const verdict = page.locator(".editor-foot [role=status]");
  const kinds = new Set();
  await press(page, "New");

  for (let seed = 1; seed <= Number(process.env.LAB_SEEDS ?? 4); seed++) {
    await openAsFile(JSON.stringify(start));
    const edit = randomEdits(page, seed * 7919);
    await verdict.getByText(/./).waitFor();
    for (let step = 0; step < 8; step++) await edit();
    const [spec, controls] = [await specOf(page), await formState(page)];
    const assertOpened = async (from) => {
      await verdict.getByText(/./).waitFor();
      assert.deepEqual(
        [await specOf(page), await formState(page)],
        [spec, controls],
        `seed ${seed}, ${from}`,
      );
    };

    const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save file")]);
    await press(page, "All experiments");
    await press(page, "Last draft");
    await assertOpened("the draft");
    await openAsFile(readFileSync(await saved.path()));
    await assertOpened("the saved file");
    const valid = await buttonNamed(page, "Run").isEnabled();
    kinds.add(valid);
    if (!valid) continue;

    await press(page, "Run");
    await press(page, "Copy link");
    await untilText(page, "Link copied.");
    await untilStatus(page, "Finished");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await reopen(page, link.split("#experiment=")[1]);
    await untilStatus(page, "Finished");
    const [file, results] = [
      await exported(page, "experiment.json", "utf8"),
      await exported(page, "results.json", "utf8"),
    ];
    await openAsFile(file);
    await assertOpened("the link, and its experiment.json");
    // results.json spells the puzzles its own way, so it is the same experiment if it has the same runs.
    await openAsFile(results);
    await runToEnd(page);
    assert.equal(await exported(page, "results.json", "utf8"), results, `seed ${seed}, results.json`);
  }
  assert.equal(kinds.size, 2, "the seeds reach both valid and half-filled forms");
});
