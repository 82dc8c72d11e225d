import assert from "node:assert/strict";
import { test } from "node:test";

import { eventually, assertAccessible, openApp, stateOf, untilState } from "./harness.js";
import { coloursAt, pointIn, redraws } from "./pixels.js";
import {
  ENDLESS,
  cell,
  choose,
  control,
  linkTo,
  panel,
  press,
  untilAddress,
  untilCell,
  untilText,
} from "./ui.js";

// Arto Inkala's puzzle, which the weaker filters leave almost untouched.
const AI_ESCARGOT = "100007090030020008009600500005300900010080002600004000300000010040000007007000300";

test("the first screen draws the grid, every nest, the agreement map and the cost", async (t) => {
  const page = await openApp(t);
  await untilCell(page, "r2c2", /given 7/);
  await untilCell(page, "r1c1", /holds \d.*candidates 2, 3 and 5, struck 1, 4, 6, 7, 8 and 9/);
  assert.equal(await page.getByRole("gridcell").count(), 81);
  assert.ok((await page.getByRole("gridcell", { name: /in conflict/ }).count()) > 0);
  const nests = page.getByRole("button", { name: /^Nest \d+, cost \d+$/ });
  assert.equal(await nests.count(), 10);
  const map = page.getByRole("img", { name: /^Agreement map/ });
  for (const picture of [cell(page, "r1c1"), nests.first(), map]) assert.ok((await coloursAt(picture)) > 8);
  await assertAccessible(page);

  await redraws(map, () => press(page, "Solve"));
  await untilText(page, "Solved · filter ac3");
  await untilText(panel(page, "Grid"), "Solution");
  const { solution } = await stateOf(page);
  await untilCell(page, "r1c1", new RegExp(`holds ${solution[0]}, candidates`));

  const { x, y } = await pointIn(page.getByRole("img", { name: /Best 0, Mean/ }));
  await page.mouse.move(x, y);
  await page.getByRole("tooltip", { name: /^Iteration [\d,]+ · Best \d+ · Mean \d/ }).waitFor();
});

test("the timeline steps, plays, pauses, scrubs and rewinds", async (t) => {
  const page = await openApp(t, ENDLESS);
  await press(page, "Step forward");
  await press(page, "Step forward");
  await untilState(page, (state) => state.iteration === 2);
  await press(page, "Step back");
  await untilState(page, (state) => state.iteration === 1);
  await choose(page, "Speed", "Flat out");
  await press(page, "Play");
  await untilState(page, (state) => state.iteration > 1000);
  await press(page, "Pause");
  const { iteration } = await untilState(page, (state) => state.status === "paused");
  await control(page, "button", "Play").waitFor();

  const scrubber = control(page, "slider", "Search timeline");
  // The worker has run ahead, so the thumb may be anywhere, and a click on the thumb itself moves nothing.
  await scrubber.press("Home");
  await eventually(async () => (await scrubber.inputValue()) === "0");
  await scrubber.click();
  await untilState(page, (state) => state.iteration > iteration / 4);
  await scrubber.press("Home");
  await untilState(page, (state) => state.iteration === 0);
  await choose(page, "Grain", "By operator");
  await press(page, "Step forward");
  await untilAddress(page, /op=1/);
  await press(page, "Rewind");
  await untilAddress(page, /^(?!.*op=1)/);
});

test("a click on a struck value gives its reason and marks its cause", async (t) => {
  const page = await openApp(t, linkTo("Medium a"));
  // The 7 is second in the lower line under the value of r1c1, and the given 7 of r2c2 struck it.
  const { x, y } = await pointIn(cell(page, "r1c1"), 0.41, 0.85);
  await redraws(cell(page, "r2c2"), () => page.mouse.click(x, y));
  await untilText(panel(page, "Grid"), /r1c1 cannot be 7, because r2c2/);
  await press(page, "Explain the next struck value");
  await untilText(panel(page, "Grid"), /r1c1 cannot be 8/);
});

test("the filter panel shows the queue, revises a picked unit and compares filters", async (t) => {
  const page = await openApp(t, linkTo("Easy a", "panels=grid,filter&grain=revision"));
  const filter = panel(page, "Filter");
  await untilText(page, "Solved by filter ac3 alone");
  await press(page, "Rewind");
  await untilText(filter, "Search space: 10 to the power 47.7");
  await untilText(filter, /Next in the queue: r\dc\d ≠ r\dc\d/);

  // The paper's Example 9.
  await press(page, "Revise box 6");
  for (const name of ["r4c9", "r5c8", "r6c9"]) await untilCell(page, name, /candidates 5, 6 and 8,/);
  await untilText(filter, "Values that go: r4c9 loses 1, 2, 3, 4, 7 and 9; r5c8");
  await press(page, "Step forward");
  assert.equal(await filter.locator("[role=listitem][aria-current]").count(), 1);

  await redraws(cell(page, "r1c1"), () =>
    control(page, "combobox", "Compare with").selectOption({ index: 4 }),
  );
  await untilText(filter, /^gac: 0 open cells/);
  await assertAccessible(page);
});

test("the search panel draws each operator, lights its line and traces a nest", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=grid,population,search"));
  const search = panel(page, "Search");
  const operator = control(search, "group", "Operator");
  await press(search, "Step by operator");
  await search.locator("[role=listitem][aria-current]").waitFor({ state: "attached" });
  await untilText(panel(page, "Grid"), /^Values missing, (column|box) \d: \d/);

  await control(search, "tab", "Events").click();
  const events = control(search, "group", "Events of this iteration");
  const unseen = new Map([
    [/^PMX/, /^segment$/],
    [/^The sorting crossover/, /^Mask:( [123]){9}$/],
    [/^Mutation/, /^Swaps, by column: \d ↔ \d/],
  ]);
  for (let iteration = 1; unseen.size > 0; ++iteration) {
    assert.ok(iteration < 20, `No picture of ${[...unseen.keys()]}`);
    for (const [name, picture] of unseen) {
      const event = events.getByRole("button", { name }).first();
      if ((await event.count()) === 0) continue;
      await event.click();
      // The list scrolls to follow the run, and only the events near the view have controls.
      await events.getByRole("button", { name }).and(page.locator("[aria-current=true]")).waitFor();
      if ((await operator.getByText(picture).count()) > 0) unseen.delete(name);
    }
    await page.evaluate((step) => document.querySelector("cuckoo-sudoku").seek(step), iteration);
    await untilText(operator, /^Length \d+, which has a chance of/);
  }

  await page.getByRole("button", { name: /^Nest 3,/ }).click();
  await untilText(panel(page, "Grid"), /^Nest 3 · cost \d+$/);
  await untilText(control(search, "group", "Lineage"), /^Nest 3/);
  await assertAccessible(page);
  await press(search, "Back to the current step");
  await operator.waitFor();
});

test("every method's events can be stepped through", async (t) => {
  const page = await openApp(t, linkTo(AI_ESCARGOT, "panels=search&grain=operator"), {
    viewport: { width: 900, height: 560 },
  });
  let stepped = 0;
  const method = control(page, "combobox", "Method");
  const lines = panel(page, "Search").locator("[role=listitem]");
  const labels = await method.getByRole("option").allTextContents();
  assert.equal(labels.pop(), "Write your own…");
  for (const label of labels) {
    await method.selectOption({ label });
    await untilText(panel(page, "Search"), new RegExp(`^${label.replace(/[()]/g, "\\$&")}$`));
    await untilText(page, /^(Ready|Solved)/);
    // A method that propagates may be lucky with its first population.
    if ((await stateOf(page)).status === "solved") continue;
    await press(page, "Step forward");
    await lines.and(page.locator("[aria-current]")).waitFor({ state: "attached" });
    ++stepped;
  }
  assert.ok(stepped >= 8);
});

test("parameters have tooltips, take exact values and refuse bad ones", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=parameters,population"));
  const parameters = panel(page, "Parameters");
  await untilText(parameters, "Changing a setting restarts the run.");
  for (const role of ["slider", "spinbutton", "switch"]) {
    for (const each of await parameters.getByRole(role).all())
      assert.ok(await each.getAttribute("aria-description"));
  }
  await control(parameters, "slider", "Nests").hover();
  await page.getByRole("tooltip", { name: /the default is 10\.$/ }).waitFor();

  const nests = control(parameters, "spinbutton", "Nests");
  await nests.fill("17");
  await nests.press("Enter");
  await page.getByRole("button", { name: /^Nest 17,/ }).waitFor();
  await control(parameters, "slider", "Nests").press("ArrowRight");
  await untilAddress(page, /nests=18/);
  await nests.fill("1000000000");
  await nests.press("Enter");
  await untilText(page.getByRole("alert"), /nests/);
  assert.equal(await nests.inputValue(), "18");

  await control(parameters, "spinbutton", "Seed").fill("4294967295");
  await control(parameters, "spinbutton", "Iteration limit").fill("2");
  await page.keyboard.press("Enter");
  await untilAddress(page, /seed=4294967295.*max-iterations=2/);
  await press(page, "Solve");
  await untilText(page, "Gave up · filter ac3");
  await press(parameters, "Defaults");
  await untilAddress(page, /^(?!.*nests=)/);
  await assertAccessible(page);
});

test("two to four lanes race on a shared plot", async (t) => {
  const page = await openApp(t, linkTo("Medium a", "panels=race"));
  const lane = (letter) => control(page, "group", `Lane ${letter}`);
  assert.ok(await control(lane("A"), "button", "Remove lane").isDisabled());
  await press(page, "Add lane");
  await lane("C").waitFor();
  await press(page, "Add lane");
  await lane("D").waitFor();
  assert.ok(await control(page, "button", "Add lane").isDisabled());
  await press(lane("B"), "Remove lane");
  await lane("D").waitFor({ state: "detached" });

  await control(lane("B"), "combobox", "Filter").selectOption({ index: 3 });
  await press(lane("C"), "Lane settings");
  const nests = control(control(page, "group", "Settings of lane C"), "spinbutton", "Nests");
  await nests.fill("5");
  await nests.press("Enter");
  await untilAddress(page, /nests\W*(3D)?5/);
  await press(page, "Start race");
  await untilText(lane("A"), "Solved");
  await untilText(lane("B"), "Filter alone");
  await page.getByRole("img", { name: /^Plot by evaluations, A 0, B 0, C \d/ }).waitFor();
  await control(page, "tab", "Time").click();
  await page.getByRole("img", { name: /^Plot by milliseconds/ }).waitFor();
  await assertAccessible(page);
});

test("the toolbar opens panels and dialogs, and switches the theme", async (t) => {
  const page = await openApp(t);
  await press(page, "Filter");
  await panel(page, "Filter").waitFor();
  await press(page, "Cost");
  await panel(page, "Cost").waitFor({ state: "detached" });
  await untilAddress(page, /panels=grid,population,filter/);
  await redraws(cell(page, "r2c2"), () => press(page, "Switch theme"));
  for (const name of [
    "Puzzle library: Medium a",
    "Open or paste",
    "Export",
    "Embed",
    "Lessons",
    "Shortcuts",
  ]) {
    await press(page, name);
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "hidden" });
  }
});

test("a title is text, in any script", async (t) => {
  const page = await openApp(t, linkTo("Hard a", `title=${encodeURIComponent("%s%n <b>")}`));
  await control(page, "button", "Puzzle library: %s%n <b>").waitFor();
  await page.evaluate((address) => (location.hash = address), linkTo("Hard b", "title=数独 سودوكو"));
  const title = page.locator(".foreign");
  assert.equal(await title.textContent(), "数独 سودوكو");
  assert.equal(await title.evaluate((element) => getComputedStyle(element).opacity), "1");
});

test("a cell that runs out of values is named and marked", async (t) => {
  const page = await openApp(t, linkTo("12....3...4.....", "panels=grid,filter"));
  await untilText(page, "No solution · filter ac3");
  assert.equal(await page.getByRole("gridcell", { name: /no value left/ }).count(), 1);
});
