import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, hostPage, newPage, openApp, PHONE, stateOf } from "./harness.js";
import { labelsOf, TINY, type, untilCells } from "./play.js";
import { cell, control, press, untilText } from "./ui.js";

const NARROW = { viewport: { width: 320, height: 560 } };
/** Its hidden singles are the 4 in r5c4, the 5 in r4c4 and the 1 in r2c6. */
const HIDDEN = "..1....26.5....14......3.....5..4...";
/** r1c1 and r4c1 share 3 and 5, which removes 3 from r2c1 and 5 from r5c1. */
const PAIR = "..14.6....15214653.6.....32...1....2";

const exercise = (attributes) => `<cuckoo-sudoku ${attributes}></cuckoo-sudoku>`;
const verdict = (scope) => control(scope, "group", "Verdict");
const question = (scope) => control(scope, "group", "Question");
const untilSpoken = (page, sentence) =>
  eventually(
    () => page.locator("cuckoo-sudoku .announcer").textContent(),
    (spoken) => spoken === sentence,
  );

async function openExercises(t, all, options = NARROW) {
  const page = await newPage(t, options);
  const head = `<meta name="viewport" content="width=device-width">`;
  await page.goto(hostPage(`${head}<main><h1>Exercises</h1>${all.map(exercise).join("")}</main>`));
  await page.locator("cuckoo-sudoku").evaluateAll((each) => Promise.all(each.map(({ ready }) => ready)));
  return page;
}

/** Sets these attributes together. Null removes one. */
const change = (page, attributes) =>
  page.locator("cuckoo-sudoku").evaluate((element, changes) => {
    for (const [name, value] of Object.entries(changes))
      value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
  }, attributes);

test("a revision by keyboard: wrong, then right, and each is spoken", async (t) => {
  const page = await openExercises(t, [`puzzle="${TINY}" exercise="revision"`]);
  await untilText(question(page), "The filter revises the arc r1c3 ≠ r1c1. Strike what it removes.");
  await untilCells(page, "r1c1, given 1, marked", "r1c3, empty, candidates 1, 2, 3 and 4, marked");
  await page.getByRole("grid").focus();
  // S and Space would solve and play a run.
  await type(page, "s Space ArrowRight ArrowRight ArrowRight 3");
  await untilSpoken(page, "Struck 3 in r1c3.");
  await type(page, "Enter");
  await untilSpoken(page, "Not quite. 3 stays in r1c3: r1c1 can take a different value, which supports it.");
  assert.doesNotMatch(await page.locator("main").ariaSnapshot(), /cannot be|struck 1/);
  await type(page, "Delete 1 Enter");
  await untilSpoken(page, "Right. r1c3 cannot be 1, because r1c1, also in row 1, is 1.");
  await untilCells(page, "r1c3, empty, candidates 2, 3 and 4, struck 1, marked");
  const { status, solution } = await stateOf(page);
  assert.deepEqual({ status, solution }, { status: "idle", solution: null });
  await control(page, "button", "Try again").press("Enter");
  await untilCells(page, "r1c3, empty, candidates 1, 2, 3 and 4, marked");
});

test("a naked pair by finger: a tap only chooses, and half an answer is counted", async (t) => {
  const page = await openExercises(t, [`puzzle="${PAIR}" exercise="naked-pair"`], PHONE);
  const tap = (name) => control(page, "button", name).tap();
  // The second tap lands on the candidate 3.
  const { width, height } = await cell(page, "r2c1").boundingBox();
  await cell(page, "r2c1").tap();
  await cell(page, "r2c1").tap({ position: { x: width * 0.8, y: height * 0.27 } });
  await tap("3");
  await untilCells(page, "r2c1, empty, candidates 4 and 6, struck 3");
  assert.equal(await control(page, "button", "3").getAttribute("aria-pressed"), "true");
  assert.equal(await control(page, "button", "1").getAttribute("aria-disabled"), "true");
  await tap("Check");
  await untilText(verdict(page), "Right so far, with 1 more value to strike.");
  await cell(page, "r5c1").tap();
  await tap("5");
  await tap("Check");
  await untilText(verdict(page), /^Right\. r1c1 and r4c1 can hold only 3 and 5\./);
});

test("a mouse strikes a candidate in the chosen cell, and a screen reader's clicks work too", async (t) => {
  const page = await openExercises(t, [`puzzle="${TINY}" exercise="revision" picks="0:0"`]);
  await untilText(question(page), "The filter revises row 1, looking for decided cells.");
  const { width } = await cell(page, "r1c3").boundingBox();
  const position = { x: width / 4, y: width / 4 };
  await cell(page, "r1c3").click({ position });
  await cell(page, "r1c3").click({ position });
  await untilCells(page, "r1c3, empty, candidates 2, 3 and 4, struck 1");
  await page.keyboard.press("Shift");
  await cell(page, "r1c4").dispatchEvent("click");
  await control(page, "button", "4").dispatchEvent("click");
  await untilCells(page, "r1c4, empty, candidates 1, 2 and 3, struck 4");
  await press(page, "Show me");
  await untilCells(
    page,
    ...["r1c3", "r1c4"].map((name) => `${name}, empty, candidates 2 and 3, struck 1 and 4`),
  );
});

test("any hidden single is right, in a link, and nothing is stored", async (t) => {
  const page = await openApp(t, `#p=${HIDDEN}&exercise=hidden-single`, NARROW);
  const answer = async (name, value, words) => {
    await cell(page, name).click();
    await press(page, value);
    await press(page, "Check");
    await untilText(verdict(page), words);
  };
  await answer("r1c1", "3", "Not quite. 3 could also go in r1c5 in that row");
  await answer("r2c6", "1", "Right. There must be one 1 in box 2");
  await press(page, "Try again");
  await answer("r4c4", "5", "Right. There must be one 5 in box 4");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await page.reload();
  await untilText(question(page), "Find a Hidden Single, and write its value.");
  assert.doesNotMatch((await labelsOf(page)).join(), /entered/);
});

test("attributes are live, a question stays text, and a wrong one names what it may be", async (t) => {
  const page = await openExercises(t, [
    `puzzle="${TINY}" exercise="fill" cell="r2c4" question="<b>%s</b> ##?"`,
  ]);
  await untilText(question(page), "<b>%s</b> ##?");
  // The cursor does not move the question.
  await cell(page, "r3c1").click();
  await press(page, "1");
  await press(page, "Check");
  await untilText(verdict(page), "The 1 in r2c4 clashes with the 1 in r4c4: column 4 can hold only one.");
  await change(page, { puzzle: HIDDEN, question: null, highlight: "r1c1" });
  await untilText(question(page), "Which value goes in r2c4?");
  await untilCells(page, "r2c4, empty, marked", "r1c1, empty, highlighted");
  await press(page, "Show me");
  await untilCells(page, "r2c4, holds 3, marked");

  await page.locator("cuckoo-sudoku").evaluate((element) => {
    element.addEventListener("error", ({ detail }) => (globalThis.refusal = detail.message));
  });
  for (const [attributes, pattern] of [
    [{ cell: "r1c3" }, /cell must be a blank cell from 0 to 35.* r1c3 is a given\./],
    [{ exercise: "hidden" }, /no exercise "hidden"\. Choose from: revision, fill, next, full-house/],
  ]) {
    await change(page, attributes);
    await eventually(
      () => page.evaluate(() => globalThis.refusal ?? ""),
      (message) => pattern.test(message),
    );
    await untilText(question(page), "Which value goes in r2c4?");
  }
  await change(page, { exercise: "revision", filter: "singles", cell: null });
  await untilText(question(page), "The filter revises the decided cell r1c3 = 1.");
});

test("several on a page, open and answered and down to 160 px, are accessible", async (t) => {
  const page = await openExercises(
    t,
    [
      `puzzle="${PAIR}" exercise="naked-pair" style="width: 260px; float: left"`,
      `exercise="next" style="width: 260px; float: left"`,
      `puzzle="${TINY}" exercise="fill" cell="2" style="width: 160px; height: 160px; float: left"`,
    ],
    { viewport: { width: 720, height: 600 } },
  );
  const [pair, next, small] = await page.locator("cuckoo-sudoku").all();
  await press(pair, "Show me");
  await untilText(verdict(pair), "Remove 3 from r2c1; and 5 from r5c1.");
  await untilText(question(next), "Find a single, and write its value.");
  await small.getByRole("grid").press("3");
  await small.getByRole("grid").press("Enter");
  await untilText(verdict(small), "Right. Every value but 3 is ruled out of r1c3.");
  await assertAccessible(page);
});
