// The element's properties, as scripts and frameworks set them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { paperPuzzles, root } from "../support/files.js";
import { call } from "./actions.js";
import { hostPage, newPage, ready, site, SMALL, stateOf, untilState } from "./harness.js";

async function openHost(t, body) {
  const page = await newPage(t, SMALL);
  await page.goto(hostPage(body));
  await ready(page);
  return page;
}

test("lists take arrays, switches take booleans, and reading gives the attribute", async (t) => {
  const page = await openHost(t, '<cuckoo-sudoku view="figure" puzzle="Hard a"></cuckoo-sudoku>');
  const cases = [
    ["panels", ["grid", "cost"], "grid,cost"],
    ["controls", true, ""],
    ["controls", ["play", "slider"], "play,slider"],
    ["controls", [], null],
    ["controls", false, null],
    ["highlight", ["r5c8", "box6", 7], "r5c8,box6,7"],
    ["loop", [10, "20:3"], "10,20:3"],
    ["loop", false, null],
    ["unitCosts", true, ""],
    ["unitCosts", false, "false"],
    ["toolbar", true, true],
    ["toolbar", false, false],
    ["seed", 0, "0"],
  ];
  const { read, errors } = await page.locator("cuckoo-sudoku").evaluate(async (element, cases) => {
    const found = { read: [], errors: [] };
    element.addEventListener("error", ({ detail }) => found.errors.push(detail.message));
    for (const [name, value] of cases) {
      element[name] = value;
      found.read.push([name, value, element[name]]);
      await element.pause();
    }
    return found;
  }, cases);
  assert.deepEqual(read, cases);
  assert.deepEqual(errors, []);
});

test("a value of the wrong type gives a message that names the property, and leaves the view as it was", async (t) => {
  const page = await openHost(t, '<cuckoo-sudoku puzzle="Hard b" step="3" panels="grid"></cuckoo-sudoku>');
  const said = await page.locator("cuckoo-sudoku").evaluate(async (element) => {
    // No two in a row give the same text, which would be no change.
    const wrong = {
      object: {},
      NaN,
      bare: Object.create(null),
      function: () => 5,
      list: [{}],
      symbol: Symbol("x"),
    };
    const messages = {};
    let last;
    element.addEventListener("error", ({ detail }) => (last = detail.message));
    for (const name of element.constructor.observedAttributes) {
      const [text, before] = [element.getAttribute(name), JSON.stringify(element.state)];
      for (const [kind, value] of Object.entries(wrong)) {
        // An object with no entries is a fine set of parameters.
        if (name === "set" && (kind === "object" || kind === "bare")) continue;
        last = "";
        element[name] = value;
        await element.pause();
        messages[`${name} ${kind}`] = JSON.stringify(element.state) === before ? last : "It moved.";
      }
      element[name] = text;
      await element.pause();
    }
    return messages;
  });
  const unnamed = Object.entries(said).filter(([key, message]) => !message.includes(key.split(" ")[0]));
  assert.deepEqual(unnamed, []);
  assert.match(said["seed NaN"], /seed must be a whole number from 0 to 4294967295, not "NaN"/);
  assert.match(said["method function"], /cuckoo-repair.*tabu/);
  assert.match(said["panels list"], /grid, population/);
  assert.match(said["puzzle-title symbol"], /puzzle-title must be a string, not a value of type Symbol/);
});

test("no property hides a member of HTMLElement, and no value replaces a method, early or late", async (t) => {
  const page = await newPage(t, SMALL);
  const logged = [];
  page.on("console", (message) => message.type() === "error" && logged.push(message.text()));
  const clobber = `Object.assign(document.querySelector("cuckoo-sudoku"), { play: true, pause: "", seek: 4, solve: false, step: 2 })`;
  await page.goto(
    hostPage(`<cuckoo-sudoku puzzle="Hard a" max-iterations="9"></cuckoo-sudoku><script>${clobber}</script>`),
  );
  await ready(page);
  assert.equal((await stateOf(page)).iteration, 2);
  await page.evaluate(`void ${clobber}`);
  for (const [method, ...values] of [["play"], ["pause"], ["seek", 4], ["step", 2]])
    await call(page, method, ...values);
  assert.equal((await stateOf(page)).iteration, 6);
  assert.equal((await call(page, "solve")).iterations, 9);
  assert.equal(logged.length, 8);
  assert.match(logged[0], /play is a method, and cannot be set. Its attributes are: .*autoplay/);

  const hidden = await page.evaluate(() =>
    Object.getOwnPropertyNames(customElements.get("cuckoo-sudoku").prototype).filter(
      (name) => name in HTMLElement.prototype && !/^constructor$|EventListener$/.test(name),
    ),
  );
  assert.deepEqual(hidden, []);
});

const PROPS = `{ puzzle: "Hard a", step, maxIterations: 20, autoplay: false, panels: ["grid", "cost"] }`;
const FRAMEWORKS = {
  React: `import { createElement } from "react";
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    const app = createRoot(document.body);
    globalThis.show = (step) => flushSync(() => app.render(createElement("cuckoo-sudoku", ${PROPS})));`,
  Vue: `import { h, render } from "vue";
    globalThis.show = (step) => render(h("cuckoo-sudoku", ${PROPS}), document.body);`,
};

for (const [framework, contents] of Object.entries(FRAMEWORKS)) {
  test(`in ${framework}, step={5} opens on step 5 and step() still steps, whenever the element is defined`, async (t) => {
    const [script] = buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      write: false,
    }).outputFiles;
    site.pages.set(`${framework}.js`, script.text);
    const page = await newPage(t, SMALL);
    const define = 'import("./cuckoo-sudoku.js").then(() => {})';
    for (const order of [
      [define, "show(5)"],
      ["show(5)", define],
    ]) {
      await page.goto(hostPage("", { script: `${framework}.js` }));
      for (const each of order) await page.evaluate(each);
      await ready(page);
      const { puzzle, iteration, status } = await stateOf(page);
      assert.deepEqual([puzzle, iteration, status], [paperPuzzles["Hard a"], 5, "paused"], order[0]);
      assert.equal(await page.getByRole("group", { name: "Population panel" }).count(), 0);
      await page.evaluate("show(9)");
      await untilState(page, (state) => state.iteration === 9);
      await call(page, "step", 2);
      assert.equal((await stateOf(page)).iteration, 11);
      assert.equal((await call(page, "solve")).iterations, 20);
    }
  });
}
