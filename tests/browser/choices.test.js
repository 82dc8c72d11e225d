// A choice is never changed or dropped silently, and a stale one never blocks the next action.
import assert from "node:assert/strict";
import { test } from "node:test";
import { call } from "./actions.js";
import { eventually, openApp, PHONE, stateOf, untilState } from "./harness.js";
import { pointIn, swipe } from "./pixels.js";
import {
  cell,
  choose,
  control,
  EMPTY_25,
  linkTo,
  panel,
  press,
  untilAddress,
  untilCell,
  untilText,
} from "./ui.js";

const chooseMethod = (scope, name) =>
  control(scope, "combobox", "Method")
    .first()
    .evaluate((select, wanted) => {
      select.selectedIndex = [...select.options].findIndex(({ text }) => new RegExp(wanted, "i").test(text));
      select.dispatchEvent(new Event("change", { bubbles: true }));
    }, name);

async function fill(page, name, text) {
  const field = control(page, "spinbutton", name);
  await field.fill(text);
  await field.press("Enter");
}

test("another method keeps the filter and the limit, and names the parameter that it drops", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "max-iterations=77&nests=12"));
  await choose(page, "Filter", "No filter");
  await chooseMethod(page, "tabu");
  await untilAddress(page, /method=tabu&filter=none&seed=1&max-iterations=77&end/);
  await untilText(page, "“Nests” at 12 belongs to cuckoo, so it is dropped.");
});

test("a parameter that does not fit the next puzzle gives way with a word, in a hidden lane too", async (t) => {
  const settings = "method=cuckoo-repair&flight=40&race=cuckoo,cuckoo-repair,flight:41&panels=grid";
  const page = await openApp(t, linkTo(EMPTY_25, settings));
  await page.getByRole("button", { name: /^Puzzle library/ }).click();
  await page.getByRole("button", { name: /^Hard a/ }).click();
  await untilText(page, /^“Shortest flight” at 40 does not fit a 9×9 grid.* Lane B: “Shortest flight” at 41/);
  assert.equal((await stateOf(page)).puzzle.length, 81);
});

test("Solve shows the solution, whatever was selected, and from the editor", async (t) => {
  for (const view of ["cell=0&value=7", "nest=2", "edit=1"]) {
    const page = await openApp(t, linkTo("Medium a", view));
    await press(page, "Solve");
    await untilText(panel(page, "Grid"), /^Solution$/);
    const { solution } = await stateOf(page);
    await untilCell(page, "r1c1", new RegExp(`holds ${solution[0]}`));
  }
  // The filter alone solves this one, which the editor does not show.
  const page = await openApp(t, linkTo("Easy a", "edit=1"));
  await untilText(page, /^Editing$/);
  assert.equal(
    await control(page, "group", "Timeline")
      .getByText(/solved/i)
      .count(),
    0,
  );
  await press(page, "Solve");
  await untilText(panel(page, "Grid"), /^Solution$/);
});

test("with the Filter panel open, a step is one revision, and Rewind forgets the picked units", async (t) => {
  const page = await openApp(t, linkTo("Easy a"));
  await press(page, "Filter");
  await press(page, "Rewind");
  await untilAddress(page, /revision=0/);
  await press(page, "Step forward");
  await untilAddress(page, /revision=1&/);
  await press(page, "Revise box 6");
  await untilAddress(page, /picks=1:23/);
  await press(page, "Rewind");
  assert.doesNotMatch(await untilAddress(page, /revision=0/), /picks/);
  // A script's step goes by the grain that the script set.
  await call(page, "step");
  assert.equal((await stateOf(page)).status, "solved");
});

test("a run with nothing to watch, or one that gives up, says what to try next", async (t) => {
  const page = await openApp(t);
  for (const method of ["repair", "ant"]) {
    await page.evaluate((hash) => (location.hash = hash), linkTo("Medium a", "filter=singles"));
    await untilAddress(page, /p=/);
    await chooseMethod(page, method);
    await untilText(page, /To watch a search, try a harder puzzle/);
    await press(page, "Harder puzzle");
    await control(page, "button", "Puzzle library: AI Escargot").waitFor();
    assert.ok((await call(page, "solve")).iterations > 0);
  }
  await page.evaluate((hash) => (location.hash = hash), linkTo("Hard a", "max-iterations=1&step=1"));
  await untilText(page, /Gave up at the limit.* Try another seed, a stronger filter/);
  await press(page, "Another seed");
  await untilAddress(page, /seed=(?!1&)/);
});

test("an emptied seed is the default, a word is refused by name, and Defaults resets the limit", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=parameters&seed=5&max-iterations=9"));
  await fill(page, "Seed", "");
  await untilAddress(page, /seed=1&/);
  await control(page, "spinbutton", "Seed").pressSequentially("e");
  await page.keyboard.press("Enter");
  await untilText(page.getByRole("alert"), "Seed must be a number.");
  await press(page, "Defaults");
  await untilAddress(page, /seed=1&panels/);
});

test("a notice covers no control, on a desktop or a phone", async (t) => {
  for (const screen of [{}, PHONE]) {
    const page = await openApp(t, linkTo("Hard a", "panels=grid,parameters&front=parameters&step=3"), screen);
    await fill(page, "Seed", "2");
    await untilText(page, "The run restarts with the new settings.");
    const covered = () =>
      page.locator(".notice").evaluate((notice) => {
        const over = notice.getBoundingClientRect();
        return [...notice.getRootNode().querySelectorAll(".control:not([role=gridcell])")]
          .filter((each) => {
            const box = each.getBoundingClientRect();
            const limit = each.closest(".scrolls")?.getBoundingClientRect().bottom ?? Infinity;
            const bottom = Math.min(box.bottom, limit);
            return (
              Math.max(box.top, over.top) < Math.min(bottom, over.bottom) &&
              box.left < over.right &&
              box.right > over.left
            );
          })
          .map((each) => each.ariaLabel);
      });
    await eventually(covered, (names) => names.length === 0, 3);
  }
});

test("Esc closes the menu, and the shortcuts work while a list has the focus", async (t) => {
  const page = await openApp(t, linkTo("Hard a"), { viewport: { width: 800, height: 600 } });
  await press(page, "Menu");
  await control(page, "button", "Export").waitFor();
  await page.keyboard.press("Escape");
  await panel(page, "Grid").waitFor();

  await control(page, "combobox", "Grain").click();
  await page.keyboard.press("Escape");
  for (const key of [".", "ArrowRight"]) await page.keyboard.press(key);
  await untilState(page, (state) => state.iteration === 2);
  await page.keyboard.press("Space");
  await untilState(page, (state) => state.iteration > 2);
});

test("scrolling over a slider or a number does not change it", async (t) => {
  const phone = await openApp(t, linkTo("Hard a", "panels=parameters"), PHONE);
  const list = control(phone, "group", "Parameter list");
  const from = await pointIn(control(phone, "slider", "Nests"), 0.8);
  await swipe(phone, [from, { x: from.x + 4, y: from.y - 120 }]);
  await eventually(() => list.evaluate((element) => element.scrollTop));

  const desktop = await openApp(t, linkTo("Hard a", "panels=parameters"));
  for (const role of ["spinbutton", "slider"]) {
    await control(desktop, role, "Nests").focus();
    await control(desktop, role, "Nests").hover();
    await desktop.mouse.wheel(0, -100);
  }
  for (const page of [phone, desktop]) {
    await fill(page, "Seed", "9");
    assert.doesNotMatch(await untilAddress(page, /seed=9/), /nests/);
  }
});

test("a double click opens a dialog and picks nothing in it, and removes one lane only", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=race&race=cuckoo,tabu,bees,genetic"), {
    viewport: PHONE.viewport,
  });
  await control(control(page, "group", "Lane A"), "button", "Remove lane").dblclick({ delay: 60 });
  await page.getByRole("button", { name: /^Puzzle library/ }).dblclick({ delay: 60 });
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Hard b/ })
    .click();
  await untilAddress(page, /p=38.*race=tabu,.*bees,.*genetic/);
  await cell(page, "r1c1").waitFor({ state: "detached" });
});
