// What the panels draw is what the run did. tests/core/replay/pictures_test.cpp checks the data behind them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { call } from "./actions.js";
import { eventually, openApp, PHONE, untilState } from "./harness.js";
import { lookAlike, pictureAt } from "./pixels.js";
import { cell, control, EMPTY_25, linkTo, panel, press, untilText } from "./ui.js";

const AI_ESCARGOT = "100007090030020008009600500005300900010080002600004000300000010040000007007000300";

/** The strips of the operator's diagram, as [name, values]. */
async function strips(page) {
  const texts = await control(page, "group", "Operator")
    .getByText(/^(Before|After( swap \d+)?):/)
    .allTextContents();
  return texts.map((text) => text.split(":")).map(([name, values]) => [name, values.replaceAll(" ", "")]);
}

for (const [moment, before] of [
  ["step=1&op=29", "728164935"],
  ["step=8&op=31", "861429537"],
]) {
  test(`each mutation of the flight at ${moment} can be picked, and starts where the last left its row`, async (t) => {
    const page = await openApp(t, linkTo("Medium a", `panels=search&${moment}`));
    const picker = control(page, "combobox", "Mutation to show");
    await picker.waitFor();
    const rows = new Map();
    const befores = [];
    for (const label of await picker.getByRole("option").allTextContents()) {
      await picker.selectOption({ label });
      const chosen = () => picker.evaluate((select) => select.selectedOptions[0].text);
      await eventually(chosen, (text) => text === label);
      const shown = new Map(await strips(page));
      const row = label.split(": ")[1];
      if (rows.has(row)) assert.equal(shown.get("Before"), rows.get(row), label);
      rows.set(row, shown.get("After"));
      befores.push(shown.get("Before"));
    }
    assert.ok(befores.length > rows.size);
    assert.ok(befores.includes(before), befores.join());
  });
}

test("a chain has a strip for each swap, and its crosses are said to be for the first", async (t) => {
  const page = await openApp(t, linkTo("Medium a", "panels=search&op=13"));
  await untilText(page, /^× Partners that the domains forbid for the first swap, by column: 1\b/);
  const shown = await strips(page);
  assert.deepEqual(
    shown.slice(0, 2).map(([name]) => name),
    ["Before", "After swap 1"],
  );
  assert.equal(shown[1][1][0], shown[0][1][0]);
  assert.notEqual(shown.at(-1)[1][0], shown[0][1][0]);
});

test("an egg that is not new is not called new", async (t) => {
  const page = await openApp(t, linkTo("Medium a", "panels=search&grain=operator&step=1&op=24"));
  const unseen = new Map([
    [/^The best egg is now/, /^best egg, cost/],
    [/so it is abandoned/, /^abandoned, cost/],
  ]);
  for (let steps = 0; unseen.size > 0; steps++) {
    assert.ok(steps < 10, `Never saw ${[...unseen.keys()]}`);
    await call(page, "step");
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const sentence = await control(page, "group", "This step").textContent();
    for (const [event, caption] of unseen) {
      if (!event.test(sentence)) continue;
      await untilText(control(page, "group", "Operator"), caption);
      unseen.delete(event);
    }
  }
});

test("the cost's plots and legends are the same after Solve and Rewind as the first time", async (t) => {
  const page = await openApp(t, linkTo(AI_ESCARGOT, "panels=cost"));
  const stepThrice = async () => {
    for (let step = 0; step < 3; step++) await press(page, "Step forward");
    await untilState(page, (state) => state.iteration === 3);
    await page.getByRole("img", { name: /Best 19, Mean 20\.6$/ }).waitFor();
    await page.getByRole("img", { name: /Diversity \(%\) 13$/ }).waitFor();
  };
  const plots = () => pictureAt(panel(page, "Cost"));
  await stepThrice();
  const first = await plots();
  await call(page, "solve");
  await press(page, "Rewind");
  await stepThrice();
  await eventually(async () => lookAlike(await plots(), first));
});

test("on a laptop with four panels, a step's eggs and their costs are in view", async (t) => {
  for (const moment of ["op=13", "step=1&op=29"]) {
    const page = await openApp(t, linkTo("Medium a", `panels=grid,population,cost,search&${moment}`));
    const operator = control(page, "group", "Operator");
    const egg = await operator.getByText(/^result, cost/).boundingBox();
    const view = await operator.boundingBox();
    assert.ok(egg.y + egg.height <= view.y + view.height, moment);
  }
});

test("a phone held sideways offers Step by operator", async (t) => {
  // The other panels' tabs share the title's line, and leave no room for the button's words.
  const page = await openApp(t, linkTo("Medium a", "panels=grid,population,cost,filter,search"), {
    viewport: { width: 640, height: 360 },
  });
  await control(page, "tab", "Search").click();
  await press(page, "Step by operator");
  await untilText(control(page, "group", "Operator"), /^result, cost/);
});

for (const [screen, options] of [
  ["a laptop", {}],
  ["a phone", PHONE],
]) {
  test(`on ${screen}, the boxes' costs of a 25×25 grid leave its cells clear`, async (t) => {
    // The exact solver starts with every cell empty, so all cells should look alike.
    const page = await openApp(t, linkTo(EMPTY_25, "panels=grid&method=exact"), options);
    await press(page, "Unit costs");
    await untilText(page, /^Values missing.*box 1: 25/);
    assert.ok(lookAlike(await pictureAt(cell(page, "r4c4")), await pictureAt(cell(page, "r2c2"))));
  });
}
