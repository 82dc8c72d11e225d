// What the app writes, it can read: a link or a snippet opens on the state that it was copied from.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seededRandom } from "../support/random.js";
import { paperPuzzles } from "../support/files.js";
import { call, CLIPBOARD, clipboardOf, paste } from "./actions.js";
import { DESKTOP, eventually, openApp, PHONE, ready, stateOf, untilState } from "./harness.js";
import { LOW, TINY, type } from "./play.js";
import { cell, choose, control, linkTo, panel, press, untilAddress, untilText } from "./ui.js";

// These open dialogs, take chance or time, or set what belongs to the reader's own screen.
const NOT_PRESSED =
  /^(Puzzle library|Rated|At least|Print|Open or|Export|Embed|Lab$|Lessons|Shortcuts|Switch theme|Copy link|Share|Try it|Menu|Play|Zoom|New |Another seed|Harder|Defaults|Difficulty|Lane settings|Iteration limit)/;
// Nor does a link hold the undo history, how far the run once went, or the time that a race took.
// The rating follows from the puzzle, in its own time.
const NOT_SHARED = [
  /^.*"(Rated|At least) \d.*\n/gm,
  / \[disabled\]/g,
  / of [\d,]+(?="|$)/gm,
  /[\d.]+k? m?s\b/g,
];

/** Runs in the page. Works one control, picked by two numbers below 1, as a screen reader would. */
function workControl(element, { which, how, notPressed }) {
  const kindOf = (each) => each.ariaLabel.replace(/^r\d+c\d+.*|^(Nest|Revise) .*|^\w$/, "$1");
  const controls = [...element.shadowRoot.querySelectorAll(".mirror .control")].filter(
    (each) =>
      !each.matches("[aria-disabled], :disabled, [type=number]") &&
      !new RegExp(notPressed).test(each.ariaLabel),
  );
  const pick = (items, chance) => items[Math.floor(chance * items.length)];
  const kind = pick([...new Set(controls.map(kindOf))], which);
  const target = pick(
    controls.filter((each) => kindOf(each) === kind),
    how,
  );
  if (target.matches("select")) {
    // The large grids would only make the test slow.
    target.selectedIndex = Math.floor(how * (kind === "Size" ? 4 : target.length));
    target.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (target.matches("input")) {
    target.value = Math.round(how * Math.min(target.max, 40));
    target.dispatchEvent(new Event("input", { bubbles: true }));
  } else {
    target.click();
  }
  return `${target.ariaLabel} ${target.value ?? ""}`;
}

async function settle(page) {
  await untilState(page, (state) => state.status !== "running");
  await call(page, "step", 0);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page
    .getByText(/^(Checking|Getting ready)$/)
    .first()
    .waitFor({ state: "detached" });
  await control(page, "button", "Stop race").waitFor({ state: "detached" });
}

async function screenOf(page) {
  const text = await page.locator(".mirror").ariaSnapshot();
  const shown = NOT_SHARED.reduce((rest, pattern) => rest.replace(pattern, ""), text);
  const { status, ...state } = await stateOf(page);
  return { ...state, status: status.replace("idle", "paused"), shown };
}

async function assertSameScreen(page, expected, story) {
  let last;
  const same = async () => JSON.stringify((last = await screenOf(page))) === JSON.stringify(expected);
  await eventually(same, Boolean, 10).catch(() => assert.deepEqual(last, expected, story));
}

async function bring(page, text) {
  await page.evaluate(() => (location.hash = "#p=1..............."));
  await untilState(page, (state) => state.puzzle === "1...............");
  await paste(page, text);
}

const LANES = "race=cuckoo,max-iterations:60,tabu,max-iterations:60";
const WALKS = [
  ["Hard a", `max-iterations=60&panels=grid,filter,search,race&${LANES}`, DESKTOP],
  ["Medium a", `max-iterations=60&edit=1&cell=80&panels=grid,population&${LANES}`, DESKTOP],
  ["Hard b", `max-iterations=60&panels=grid,parameters,filter&${LANES}`, { viewport: PHONE.viewport }],
];

WALKS.forEach(([puzzle, settings, screen], walk) => {
  test(`after any of a random series of actions, the link and the snippet open on the same screen (${puzzle})`, async (t) => {
    const random = seededRandom(Number(process.env.SEED ?? 1) * 1000 + walk);
    const page = await openApp(t, linkTo(puzzle, settings), { ...screen, ...CLIPBOARD });
    const other = await openApp(t, "", { ...screen, ...CLIPBOARD });
    const story = [];
    for (let round = 0; round < 4; ++round) {
      for (let count = 0; count < 6; ++count) {
        const choice = { which: random(), how: random(), notPressed: NOT_PRESSED.source };
        story.push(await page.locator("cuckoo-sudoku").evaluate(workControl, choice));
        await settle(page);
      }
      const expected = await screenOf(page);
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await control(page, "button", "Copy link").dispatchEvent("click");
      const link = await eventually(() => clipboardOf(page));
      await other.goto(link);
      await assertSameScreen(other, expected, `${story.join("; ")}: ${link}`);
      if (screen !== DESKTOP) continue;

      await control(page, "button", "Embed").dispatchEvent("click");
      const snippets = page.getByRole("dialog").getByRole("textbox");
      const snippet = await snippets.nth(round % 2).inputValue();
      await press(page, "Close");
      await bring(other, snippet);
      await assertSameScreen(other, expected, `${story.join("; ")}: ${snippet}`);
    }
  });
});

test("in play, after any of a random series of actions, this moment's link opens on the same grid", async (t) => {
  const random = seededRandom(Number(process.env.SEED ?? 1));
  const page = await openApp(t, linkTo(TINY, "view=play&selected=5,6&marks=fffffffaffffffff"), LOW);
  const other = await openApp(t, linkTo(TINY, "view=play"), LOW);
  // Which kind of mark the keypad writes, and a pause, are the reader's own.
  const gridOf = (on) => on.getByRole("grid").ariaSnapshot();
  const notPressed = `${NOT_PRESSED.source}|^(Watch|Pause|Hint)`;
  for (let round = 0; round < 3; ++round) {
    for (let count = 0; count < 12; ++count) {
      await page
        .locator("cuckoo-sudoku")
        .evaluate(workControl, { which: random(), how: random(), notPressed });
      await type(
        page,
        ["Shift+", "Control+", "Control+Shift+", ""][count % 4] + `Digit${1 + Math.floor(random() * 4)}`,
      );
    }
    await press(page, "Share");
    const link = await control(page, "textbox", "This moment").inputValue();
    await press(page, "Close");
    assert.match(link, /progress=/);
    const expected = await gridOf(page);
    await other.goto(link);
    await eventually(
      () => gridOf(other),
      (shown) => shown === expected,
    );
  }
});

test("a selection does not outlive its grid, and a stored link with one still opens", async (t) => {
  const page = await openApp(t);
  await press(page, "Edit");
  await cell(page, "r9c9").click();
  await untilAddress(page, /cell=80/);
  await choose(page, "Size", "4×4");
  assert.doesNotMatch(await untilAddress(page, /p=\.{16}&/), /cell=/);

  await page.goto(page.url().replace(/#.*/, "#v=1&p=12..............&method=cuckoo&cell=80&value=9&end"));
  await page.reload();
  await ready(page);
  assert.equal((await stateOf(page)).puzzle, "12..............");
});

test("a link holds the switches of the grid, and the editor", async (t) => {
  const page = await openApp(t);
  await press(page, "Unit costs");
  await press(page, "Domains");
  await press(page, "Edit");
  await untilAddress(page, /edit=1&domains=0&unit-costs=1/);
  await page.reload();
  await press(page, "Done");
  await page.getByRole("button", { name: "Unit costs", pressed: true }).waitFor();
  await page.getByRole("button", { name: "Domains", pressed: false }).waitFor();
});

test("a link to a race opens where its lanes stood, and goes on if they were running", async (t) => {
  const lane = "cuckoo-literal,filter:none,max-iterations:1000000000";
  const page = await openApp(t, linkTo("Hard a", `panels=race&race=${lane},${lane},seed:2`));
  const results = (on) =>
    panel(on, "Race")
      .getByText(/^Cost \d+$|evals$/)
      .allTextContents();
  await press(page, "Start race");
  const underWay = await untilAddress(page, /race-steps=\d{3,},\d{3,}&racing=1/);
  await press(page, "Stop race");
  const stopped = await untilAddress(page, /race-steps=[\d,]+&end/);
  const expected = await results(page);
  assert.equal(expected.length, 4);

  const other = await openApp(t, new URL(stopped).hash);
  await eventually(
    () => results(other),
    (shown) => shown.join() === expected.join(),
  );
  await control(other, "button", "Start race").waitFor();
  await other.goto(underWay);
  await control(other, "button", "Stop race").waitFor();
  const stepOf = (address) => Number(/race-steps=(\d+)/.exec(address)?.[1]);
  await eventually(
    () => stepOf(other.url()),
    (step) => step > stepOf(stopped),
  );
});

test("on a phone, a link with the race in it opens on the race", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=grid,population,cost,race"), PHONE);
  await panel(page, "Race").waitFor();
});

test("a pasted link opens on its moment, whatever stands around it", async (t) => {
  const page = await openApp(t, "", CLIPBOARD);
  const link = (step) => `https://example.org/app/#v=1&p=${paperPuzzles["Hard b"]}&seed=3&step=${step}&end`;
  const texts = [
    (at) => `Look at this: ${link(at)} and tell me what you think.`,
    (at) => `Hello,\n\nhere it is (${link(at)}).\n\nBye`,
    (at) => `[${link(at)}](${link(at)})`,
    (at) => `<a href="${link(at).replaceAll("&", "&amp;")}">this step</a>`,
    (at) => `See “${link(at)}”, it's odd`,
    (at) => `See ${link(at).replace("v=1&", "").replace("&end", "")}.`,
  ];
  for (const [index, text] of texts.entries()) {
    await paste(page, text(index + 1));
    await untilState(page, (state) => state.iteration === index + 1);
  }
  await paste(page, `# From ${link(9)}\n${paperPuzzles["Hard a"].match(/.{9}/g).join("\n")}`);
  await untilState(page, (state) => state.puzzle === paperPuzzles["Hard a"]);
  await paste(page, `#p=${paperPuzzles["Hard c"]}&method=cuckooo`);
  await untilText(page, /Only the link's puzzle was opened.*cuckooo/);
  assert.equal((await stateOf(page)).puzzle, paperPuzzles["Hard c"]);
});
