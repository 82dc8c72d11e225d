import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { CLIPBOARD, clipboardOf, drop } from "./actions.js";
import { assertAccessible, eventually, hostPage, newPage, openApp, SMALL } from "./harness.js";
import { redraws } from "./pixels.js";
import { cell, control, linkTo, panel, press, untilCell, untilText } from "./ui.js";

const figure = (attributes = "", style = "width: 220px") =>
  `<cuckoo-sudoku view="figure" ${attributes} puzzle="Hard a" style="${style}"></cuckoo-sudoku>`;

/** Opens a page, and keeps what its elements say in `globalThis.heard`. */
async function open(t, body, options = {}) {
  const page = await newPage(t, { viewport: { width: 720, height: 720 }, ...options });
  await page.addInitScript(() => {
    globalThis.heard = { error: [], finish: [], progress: [] };
    const keep = (type, what) =>
      addEventListener(type, (event) => event.detail && globalThis.heard[type].push(what(event)), true);
    keep("error", ({ detail }) => detail.message);
    keep("finish", ({ detail }) => detail.status);
    keep("progress", ({ detail }) => detail.iteration);
  });
  await page.goto(hostPage(body));
  const all = page.locator("cuckoo-sudoku");
  await all.evaluateAll((elements) => Promise.all(elements.map(({ ready }) => ready)));
  return { page, all, element: all.first() };
}

const heard = (page, type) => page.evaluate((name) => globalThis.heard[name], type);
const untilHeard = (page, type, passes) => eventually(() => heard(page, type), passes);
const statusOf = (element) => element.evaluate(({ state }) => state.status);
const untilStatus = (element, wanted) =>
  eventually(
    () => statusOf(element),
    (status) => status === wanted,
  );
const sizeOf = (locator) => locator.evaluate(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]);
const buttonsOf = (scope) =>
  scope.getByRole("button").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));

/** Sets attributes, or removes those that are null, and waits until they have been applied. */
const change = (element, attributes) =>
  element.evaluate(async (target, given) => {
    for (const [name, value] of Object.entries(given)) {
      if (value === null) target.removeAttribute(name);
      else target.setAttribute(name, value);
    }
    await target.step(0);
  }, attributes);

/** What the mirror has outside the element's box, or has to be scrolled to. */
const cutOff = (element) =>
  element.evaluate((target) => {
    const box = target.getBoundingClientRect();
    const isCut = (part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      const isOutside =
        left < box.left - 1 || right > box.right + 1 || top < box.top - 1 || bottom > box.bottom + 1;
      return isOutside || part.matches(".scrolls");
    };
    return [...target.shadowRoot.querySelectorAll(".mirror [aria-label]")]
      .filter(isCut)
      .map(({ ariaLabel }) => ariaLabel);
  });

test("a figure has its height before any module loads, and fills the box that it is given", async (t) => {
  const page = await newPage(t, { viewport: { width: 1216, height: 800 } });
  await page.route(/\.wasm$/, () => {});
  const inside = (style, ...figures) => `<div style="${style}">${figures.join("")}</div>`;
  const free = figure("", "");
  await page.goto(
    hostPage(
      figure() +
        free +
        figure("", "width: 300px; height: 170px") +
        inside("width: 300px; height: 200px", free) +
        inside("display: flex; width: 500px; height: 180px", free, free) +
        inside(
          "display: flex; flex-direction: column; width: 400px; height: 200px",
          '<div style="flex: 0 0 30px"></div>',
          free,
        ) +
        inside("display: grid; grid-template: 400px / 1fr 1fr; width: 340px", free, free) +
        inside("display: grid; width: 200px", `<article>${free}<p style="height: 900px"></p></article>`) +
        figure("controls") +
        figure('loop="1 2"') +
        '<cuckoo-sudoku style="width: 220px"></cuckoo-sudoku>',
    ),
  );
  await page.evaluate(() => customElements.whenDefined("cuckoo-sudoku"));
  const sizes = await page
    .locator("cuckoo-sudoku")
    .evaluateAll((all) => all.map((each) => `${each.offsetWidth}×${each.offsetHeight}`));
  assert.equal(
    sizes.join(" "),
    "220×220 1200×640 300×170 300×200 250×180 250×180 400×170 170×400 170×400 200×200 220×264 220×264 220×640",
  );
});

test("a lone grid takes nearly all of its figure, whatever is under it, and has no controls", async (t) => {
  const { page, element } = await open(t, figure());
  assert.deepEqual(await buttonsOf(page), []);
  assert.equal(await page.getByRole("slider").count(), 0);
  const everything =
    "rewind back play step solve slider speed domains unit-costs zoom sentence legend caption nests";
  for (const controls of [null, "", everything]) {
    for (const width of [160, 220, 360]) {
      await change(element, { controls, style: `width: ${width}px` });
      await eventually(
        async () => [(await sizeOf(page.getByRole("grid")))[0] / width, await cutOff(element)],
        ([share, cut]) => share >= 0.9 && share <= 1 && cut.length === 0,
      );
    }
  }
  await change(element, { style: "width: 160px" });
  await eventually(
    () => cutOff(element),
    (cut) => cut.length === 0,
  );
  for (const button of await page.getByRole("button").all()) {
    const [width, height] = await sizeOf(button);
    assert.ok(width >= 28 && height >= 40, `${width}×${height}`);
  }
});

test("every panel shows whole at its natural height, and none is dropped from a box that is too small", async (t) => {
  const { page, element } = await open(t, figure('step="2" op="1"'), {
    viewport: { width: 720, height: 1000 },
  });
  const titles = ["Grid", "Population", "Cost", "Filter", "Search", "Operator", "Race"];
  for (const width of [160, 700]) {
    for (const shown of [...titles.map((title) => [title]), titles.slice(0, 3)]) {
      await change(element, { panels: shown.join(" ").toLowerCase(), style: `width: ${width}px` });
      for (const title of shown) await panel(page, title).waitFor();
      // Beside the picture of a wide search panel is the pseudocode, which is long.
      await eventually(
        () => cutOff(element),
        (cut) => cut.every((name) => name === "Method" || name === "Pseudocode"),
      );
    }
  }
  const all = ["Parameters", "Pseudocode", ...titles];
  await change(element, { panels: all.join(" ").toLowerCase(), style: "width: 160px; height: 160px" });
  for (const title of all) await panel(page, title).waitFor({ state: "attached" });
  await control(page, "group", "Panels").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await control(page, "button", "Start race").waitFor({ state: "attached" });
});

test("the controls move the run, the keys do no more than they do, and the sentence keeps its place", async (t) => {
  const { page, element } = await open(
    t,
    figure('step="3" controls="rewind step slider sentence nests"', "width: 360px"),
  );
  const untilIteration = (wanted) =>
    eventually(
      () => element.evaluate(({ state }) => state.iteration),
      (found) => found === wanted,
    );
  assert.deepEqual(await buttonsOf(page), ["Rewind", "Step forward"]);
  const before = await page.getByRole("grid").boundingBox();
  await press(page, "Step forward");
  await untilText(control(page, "group", "This step"), /^After 4 iterations/);
  for (const key of ["s", ",", "e", "?", "t", "Alt+2", "."]) await page.keyboard.press(key);
  await untilIteration(5);
  await control(page, "slider", "Timeline").fill("12");
  await untilIteration(12);
  await press(page, "Rewind");
  await untilIteration(3);
  assert.deepEqual(await page.getByRole("grid").boundingBox(), before);
  assert.equal(await page.getByRole("dialog").count(), 0);

  await control(page, "spinbutton", "Nests").fill("4");
  await page.keyboard.press("Enter");
  await eventually(
    () => element.evaluate(({ snapshot }) => snapshot.population.length),
    (count) => count === 4,
  );
  await untilIteration(3);
  await drop(page, "other.txt", paperPuzzles["Easy a"]);
  await change(element, {});
  assert.equal(await element.evaluate(({ state }) => state.puzzle), paperPuzzles["Hard a"]);
});

test("a highlight is drawn and spoken, and is left out while the grid is too small for it", async (t) => {
  const { page, element } = await open(t, figure());
  for (const [highlight, name] of [
    ["r5c8", "r5c8"],
    ["column2", "r9c2"],
    ["7", "r1c9"],
    ["r3c3=4", "r3c3"],
  ])
    await redraws(cell(page, name), () => change(element, { highlight }));
  await change(element, { highlight: "r5c8 box1 7 r9c9=5" });
  await untilText(page, "Highlighted: r5c8, box 1, every 7, 5 in r9c9.");
  assert.equal(await page.getByRole("gridcell", { name: /, highlighted$/ }).count(), 10);
  await untilCell(page, "r9c9", /, 5 highlighted$/);

  await change(element, { puzzle: "1..............." });
  await untilCell(page, "r1c1", /given 1$/);
  await change(element, { puzzle: "Hard b" });
  await untilCell(page, "r1c1", /given 3, highlighted$/);
  assert.deepEqual(await heard(page, "error"), []);
});

test("an operator's figure opens on its first event from the step, and goes from one to the next", async (t) => {
  const { page, element } = await open(
    t,
    figure('panels="operator" operator="mutation" step="2" controls="back step sentence"', "width: 360px"),
  );
  const sentence = () => control(page, "group", "This step").textContent();
  await untilText(page, /^Before: /);
  const first = await sentence();
  assert.match(first, /mutation (swaps|finds)/i);
  assert.equal(await element.evaluate(({ state }) => state.iteration), 2);
  await press(page, "Step forward");
  assert.match(await eventually(sentence, (text) => text !== first), /mutation (swaps|finds)/i);
  await press(page, "Step back");
  await eventually(sentence, (text) => text === first);

  await change(element, { operator: "pmx", seed: "5" });
  await eventually(sentence, (text) => text.startsWith("PMX"));
  await change(element, { operator: "restart" });
  await untilHeard(page, "error", ([message]) =>
    /^The operator "restart" does not occur .* from step 2 to step \d+\./.test(message),
  );
});

test("a loop goes round between its ends, silently, until the reader pauses it", async (t) => {
  const { page, element } = await open(t, figure('loop="2 5" speed="1000" controls="sentence"'));
  assert.ok((await element.evaluate(({ state }) => state.iteration)) >= 2);
  const visited = await untilHeard(page, "progress", (steps) => /5,2,.*5/.test(steps.join()));
  assert.deepEqual(
    visited.filter((step) => step < 2 || step > 5),
    [],
  );
  assert.equal(await page.locator(".announcer").textContent(), "");
  await press(page, "Pause");
  await untilStatus(element, "paused");
  await element.evaluate((target) => target.setAttribute("highlight", "r1c1"));
  await untilCell(page, "r1c1", /highlighted$/);
  assert.equal(await statusOf(element), "paused");
});

test("a loop works within the filter and within an iteration, and past the end of the run", async (t) => {
  const { page, all } = await open(
    t,
    figure('loop="r3 r6" speed="1000"') +
      figure('loop="1:2 1:5" speed="1000"') +
      figure('loop="1 900" max-iterations="3" speed="1000"'),
  );
  const rounds = (index, field, first, last) =>
    all.nth(index).evaluate(
      (target, [name, start, end]) =>
        new Promise((resolve) => {
          const seen = [];
          target.addEventListener("progress", () => {
            seen.push(target.snapshot.position[name]);
            if (new RegExp(`${end},${start},.*${end}`).test(seen.join()))
              resolve([Math.min(...seen), Math.max(...seen)]);
          });
        }),
      [field, first, last],
    );
  assert.deepEqual(
    await Promise.all([rounds(0, "revision", 3, 6), rounds(1, "op", 2, 5), rounds(2, "step", 1, 3)]),
    [
      [3, 6],
      [2, 5],
      [1, 3],
    ],
  );
  assert.deepEqual(await heard(page, "finish"), ["gave-up"]);
});

test("a loop rests off screen, and goes on when it is seen again", async (t) => {
  const endless = figure('loop method="cuckoo-literal" filter="none" max-iterations="1000000000"');
  const { all } = await open(t, `${endless}<div style="height: 2000px"></div>${endless}`);
  const iterationOf = (element) => element.evaluate(({ state }) => state.iteration);
  const goesOn = async (element) => {
    await element.scrollIntoViewIfNeeded();
    const start = await iterationOf(element);
    await eventually(
      () => iterationOf(element),
      (now) => now > start + 5,
    );
  };
  await goesOn(all.first());
  assert.equal(await iterationOf(all.last()), 0);
  await goesOn(all.last());
});

test("a figure neither rates its puzzle nor counts its solutions, unless it is to show them", async (t) => {
  const page = await newPage(t, SMALL);
  await page.addInitScript(() => {
    globalThis.sent = "";
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      globalThis.sent +=
        Object.values(message)
          .filter((part) => typeof part === "string")
          .join(" ") + " ";
      postMessage.call(this, message, ...rest);
    };
  });
  await page.goto(hostPage(figure()));
  const element = page.locator("cuckoo-sudoku");
  const sent = () => page.evaluate(() => globalThis.sent);
  await change(element, { step: "2" });
  assert.doesNotMatch(await sent(), /\b(check|rate)\b/);
  await change(element, { "both-solutions": "" });
  assert.match(await sent(), /\bcheck\b/);
});

test("a loop waits for a reader who prefers reduced motion, and for Play if autoplay is false", async (t) => {
  for (const [attribute, reducedMotion] of [
    ["", "reduce"],
    ['autoplay="false"', "no-preference"],
  ]) {
    const { page, element } = await open(t, figure(`loop="2 5" ${attribute}`), { reducedMotion });
    assert.deepEqual(await element.evaluate(({ state }) => [state.status, state.iteration]), ["paused", 2]);
    await press(page, "Play");
    await untilHeard(page, "progress", (steps) => steps.includes(5));
  }
});

test("a wrong value names its attribute and what it may be", async (t) => {
  const { page, element } = await open(t, figure('step="3"'));
  for (const [name, value, allowed] of [
    ["controls", "play pause", /rewind, back, play, .*, nests/],
    ["highlight", "r10c1", /cells .* from 1 to 9/],
    ["loop", "20 10", /two steps, the earlier first/],
    ["operator", "build", /Choose from: pmx, sorting-crossover, mutation/],
    ["panels", "grids", /grid, population, .*, operator, pseudocode/],
    ["front", "grids", /grid, population/],
    ["grain", "fine", /revision, operator, iteration, improvement/],
    ["method", "magic", /cuckoo, cuckoo-literal/],
    ["compare", "sieve", /ac3/],
    ["search-tab", "code", /operator, pseudocode, events/],
    ["race-by", "luck", /evaluations, time/],
    ["race", "cuckoo,magic", /cuckoo, cuckoo-literal/],
    ["set", "nests", /nests=20/],
    ["set", "eggs=3", /nests, abandon/],
    ["set", "nests=0", /from 1 to 200/],
    ["cell", "r0c0", /from 0 to 80/],
    ["domains", "maybe", /true or false/],
    ["view", "picture", /watch, play, figure/],
  ]) {
    await change(element, { [name]: value });
    const message = (await heard(page, "error")).at(-1);
    assert.match(message, new RegExp(`\\b${name}\\b`));
    assert.match(message, allowed);
    await change(element, { [name]: name === "view" ? "figure" : null });
  }
});

test("a link opens a figure, and the app's snippet keeps its keys", async (t) => {
  const keys = "highlight=r5c8+r1c1=2&loop=1:2,4&autoplay=0&operator=pmx&controls=step";
  const page = await openApp(t, linkTo("Hard a", `view=figure&${keys}`), { ...SMALL, ...CLIPBOARD });
  await untilCell(page, "r5c8", /highlighted$/);
  assert.deepEqual(await buttonsOf(page), ["Play", "Step forward"]);

  await page.setViewportSize({ width: 1280, height: 500 });
  await page.evaluate((hash) => (location.hash = hash), linkTo("Hard a", `panels=operator&${keys}`));
  await panel(page, "Operator").waitFor();
  assert.equal(await control(page, "group", "Panels").getByRole("button").count(), 7);
  await press(page, "Embed");
  const snippet = await eventually(
    () => clipboardOf(page),
    (text) => text.includes("<cuckoo-sudoku"),
  );
  for (const attribute of [
    'highlight="r5c8 r1c1=2"',
    'loop="1:2 4"',
    'operator="pmx"',
    'controls="play step"',
  ])
    assert.ok(snippet.includes(attribute), attribute);
});

test("several figures are accessible, and Tab stops once among a population's eggs", async (t) => {
  const figures = [
    'panels="population"',
    'controls="play sentence" highlight="r5"',
    'panels="cost"',
    'panels="operator"',
    'panels="parameters"',
    'panels="race"',
    'panels="filter" revision="9"',
    'panels="pseudocode"',
  ];
  const { page } = await open(
    t,
    `<main><h1>Figures</h1>${figures.map((each) => figure(each, "width: 170px; float: left")).join("")}</main>`,
    { viewport: { width: 720, height: 900 } },
  );
  await control(page, "button", "Start race").waitFor();
  await assertAccessible(page);
  const focusAfter = async (key) => {
    await page.keyboard.press(key);
    return page.evaluate(() => document.activeElement.shadowRoot.activeElement.ariaLabel.split(",")[0]);
  };
  const stops = [];
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "ArrowLeft", "Tab", "Tab"])
    stops.push(await focusAfter(key));
  assert.deepEqual(stops, ["Nest 1", "Nest 2", "Nest 3", "Nest 2", "Sudoku grid", "Play"]);
});
