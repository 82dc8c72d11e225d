// Dear ImGui's own widgets, worked by the pointer, and their DOM mirror, worked without one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import {
  PHONE,
  eventually,
  hostPage,
  newPage,
  openApp,
  ready,
  site,
  stateOf,
  untilState,
} from "./harness.js";
import { pointIn, redraws, swipe } from "./pixels.js";
import { ENDLESS, cell, control, linkTo, panel, press, untilAddress } from "./ui.js";

const LAPTOP = { viewport: { width: 1366, height: 700 } };
const scrollOf = (locator) => locator.evaluate((element) => element.scrollTop);

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

test("a combo opens a popup, which takes a choice and closes on Escape or a click outside", async (t) => {
  const page = await openApp(t);
  const popup = page.locator(".popup");
  const method = control(page, "combobox", "Method");
  await redraws(panel(page, "Population"), () => method.click());
  await page.keyboard.press("Escape");
  await popup.waitFor({ state: "detached" });

  await method.click();
  await popup.waitFor();
  await page.mouse.click(40, 700);
  await popup.waitFor({ state: "detached" });

  await method.click();
  const { x, y } = await pointIn(popup, 0.5, 0.86);
  await page.mouse.click(x, y);
  await untilAddress(page, /method=bees/);
  await popup.waitFor({ state: "detached" });
  assert.doesNotMatch(page.url(), /nest=|cell=/, "the click went through to what lay beneath");
});

test("a mouse, a finger, a key and a screen reader each press a button once", async (t) => {
  const page = await openApp(t, ENDLESS, { hasTouch: true });
  const forward = control(page, "button", "Step forward");
  const asScreenReader = (locator) => locator.evaluate((element) => element.click());
  await forward.click();
  await asScreenReader(forward);
  await forward.tap();
  await forward.press("Enter");
  await forward.dblclick();
  const { x, y } = await pointIn(forward);
  await drag(page, { x, y }, { x, y: y - 200 });
  await page.locator("cuckoo-sudoku").evaluate((element) => element.step());
  assert.equal((await stateOf(page)).iteration, 7);

  await asScreenReader(cell(page, "r3c4"));
  await untilAddress(page, /cell=21/);
});

test("a slider follows the mouse out of the element, and a finger sideways only", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=parameters"));
  const abandon = control(page, "slider", "Abandon");
  await drag(page, await pointIn(abandon, 0.25), { x: 1279, y: 5 });
  await untilAddress(page, /abandon=1&/);

  const phone = await openApp(t, linkTo("Hard a", "panels=parameters"), PHONE);
  const slider = control(phone, "slider", "Abandon");
  await swipe(phone, [await pointIn(slider, 0.3), await pointIn(slider, 1.2)]);
  await untilAddress(phone, /abandon=1&/);
  const start = await pointIn(slider, 0.3);
  await swipe(phone, [start, { x: start.x, y: start.y - 100 }]);
  await eventually(() => scrollOf(control(phone, "group", "Parameter list")));
  assert.equal(await slider.getAttribute("aria-valuetext"), "1");
});

test("dragging a scroll bar takes the mirror along, so a control is still where it is drawn", async (t) => {
  const page = await openApp(t, linkTo("Hard a", "panels=parameters"), {
    viewport: { width: 700, height: 520 },
  });
  const list = control(page, "group", "Parameter list");
  const { x, y, width, height } = await list.boundingBox();
  await drag(page, { x: x + width - 4, y: y + 20 }, { x: x + width - 4, y: y + height / 2 });
  await eventually(
    () => scrollOf(list),
    (top) => top > 100,
  );
  await control(list, "switch", "Self-tuning").click();
  await untilAddress(page, /self-tuning=1/);
});

test("each element has its own context, so a popup in one leaves the other alone", async (t) => {
  const page = await newPage(t);
  const figure = `<cuckoo-sudoku panels="grid" style="float: left; width: 500px; height: 500px"></cuckoo-sudoku>`;
  await page.goto(hostPage(figure + figure));
  const [first, second] = await page.locator("cuckoo-sudoku").all();
  await control(first, "combobox", "Speed").click();
  await first.locator(".popup").waitFor();
  await press(second, "Step forward");
  await eventually(
    () => second.evaluate((element) => element.state.iteration),
    (iteration) => iteration === 1,
  );
  assert.equal(await second.locator(".popup").count(), 0);
  await untilState(page, (state) => state.iteration === 0);
});

/** In CSS pixels, of the dark ink in the lowest quarter or so of a cell. */
const inkHeightIn = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const area = [x + 2, y + height * 0.71, width - 4, height * 0.26].map((length) =>
      Math.round(length * devicePixelRatio),
    );
    const image = element
      .getRootNode()
      .querySelector("canvas")
      .getContext("2d")
      .getImageData(...area);
    const rows = new Set();
    for (let at = 0; at < image.data.length; at += 4) {
      if (image.data[at] < 170) rows.add(Math.floor(at / 4 / image.width));
    }
    return rows.size / devicePixelRatio;
  });

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`on a ${name} the grid is the largest panel, and its domains are in type of 10 px or more`, async (t) => {
    const page = await openApp(t, "", device);
    const areas = await page
      .getByRole("group", { name: / panel$|^Timeline$/ })
      .evaluateAll((cards) => cards.map((card) => [card.offsetWidth * card.offsetHeight, card.ariaLabel]));
    assert.equal(areas.sort((one, other) => other[0] - one[0])[0][1], "Grid panel");
    // The filter leaves r4c2 only the 9, which is in the domain's second line. A digit is 0.727 of the type's size.
    const digit = await eventually(() => inkHeightIn(cell(page, "r4c2")));
    assert.ok(digit >= 7.27, `${digit} px`);
  });
}

test("the puzzle shows as plain markup while the modules download", async (t) => {
  const page = await newPage(t);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto(`${site.url}index.html${linkTo("Hard b")}`);
  const table = control(page, "table", "The puzzle");
  await table.waitFor();
  const shown = await table.locator("td").allTextContents();
  assert.equal(shown.map((text) => text || ".").join(""), paperPuzzles["Hard b"]);
  release();
  await ready(page);
  await table.waitFor({ state: "hidden" });
});
