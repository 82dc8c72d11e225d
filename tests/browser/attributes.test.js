import assert from "node:assert/strict";
import { test } from "node:test";
import { paperPuzzles } from "../support/files.js";
import { call } from "./actions.js";
import { hostPage, newPage, ready, SMALL, stateOf } from "./harness.js";

async function openHost(t, body) {
  const page = await newPage(t, SMALL);
  await page.goto(hostPage(body));
  await ready(page);
  return page;
}

test("properties set before the element is defined take effect, and step() still steps", async (t) => {
  const page = await openHost(
    t,
    `<cuckoo-sudoku></cuckoo-sudoku><script>
      Object.assign(document.querySelector("cuckoo-sudoku"), {
        puzzle: "Hard b", step: 5, set: { nests: 12, abandon: 0.3 }, panels: ["grid", "cost"], maxIterations: 7, autoplay: false, domains: false,
      });
    </script>`,
  );
  const { puzzle, iteration, status } = await stateOf(page);
  assert.deepEqual([puzzle, iteration, status], [paperPuzzles["Hard b"], 5, "paused"]);
  assert.equal(await page.locator("cuckoo-sudoku").getAttribute("set"), "nests=12 abandon=0.3");
  assert.equal(await page.locator("cuckoo-sudoku").getAttribute("domains"), "false");
  await call(page, "step");
  assert.equal((await stateOf(page)).iteration, 6);
  assert.equal((await call(page, "solve")).iterations, 7);
});

test("every attribute has a property that writes it and removes it, and none replaces a method", async (t) => {
  const page = await openHost(t, "<cuckoo-sudoku></cuckoo-sudoku>");
  const { names, faulty } = await page.evaluate(() => {
    const element = document.createElement("cuckoo-sudoku");
    const names = element.constructor.observedAttributes;
    const works = (name, property) => {
      const kind = typeof element[property];
      element[property] = 5;
      const written = element.getAttribute(name) === "5";
      element[property] = undefined;
      return written && !element.hasAttribute(name) && typeof element[property] === kind;
    };
    const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return { names, faulty: names.filter((name) => !works(name, name) || !works(name, camelCase(name))) };
  });
  assert.deepEqual(faulty, []);
  for (const name of ["step", "max-iterations", "theme", "site", "address"])
    assert.ok(names.includes(name), name);
});

test("a wrong theme gives an error, over the puzzle that was asked for", async (t) => {
  const listen = `<script>document.querySelector("cuckoo-sudoku").addEventListener("error", ({ detail }) => (globalThis.said = detail.message))</script>`;
  const page = await openHost(t, `<cuckoo-sudoku puzzle="Hard b" theme="blue"></cuckoo-sudoku>${listen}`);
  const message = 'The element\'s theme must be light or dark, not "blue".';
  assert.equal(await page.evaluate(() => globalThis.said), message);
  await page.getByRole("alert").getByText(message).waitFor();
  assert.equal((await stateOf(page)).puzzle, paperPuzzles["Hard b"]);
});

test("a wrong value of any attribute gives an error that names it, and leaves the view as it was", async (t) => {
  const page = await openHost(t, '<cuckoo-sudoku puzzle="Hard b" step="3" theme="dark"></cuckoo-sudoku>');
  const before = await stateOf(page);
  const unnoticed = await page.locator("cuckoo-sudoku").evaluate(async (element) => {
    const frame = element.shadowRoot.querySelector(".frame");
    const found = [];
    let said;
    element.addEventListener("error", ({ detail }) => (said = detail.message));
    const takesAnyText = (name) => name === "puzzle-title" || name === "question";
    for (const name of element.constructor.observedAttributes.filter((each) => !takesAnyText(each))) {
      said = "";
      element.setAttribute(name, name === "site" ? "blue:" : "blue");
      await element.pause();
      const named = said.includes(name) || said.includes("blue");
      if (!named || frame.dataset.theme !== "dark") found.push(`${name}: ${said}`);
      const after = element.state;
      if (after.iteration !== 3) found.push(`${name} moved the run to ${after.iteration}`);
    }
    return found;
  });
  assert.deepEqual(unnoticed, []);
  assert.deepEqual(await stateOf(page), before);
});

test('a switch that a template writes as "false" is off', async (t) => {
  const page = await openHost(
    t,
    '<cuckoo-sudoku puzzle="Hard a" panels="grid" autoplay="false" toolbar="false" address="false"></cuckoo-sudoku>',
  );
  const { status, puzzle } = await stateOf(page);
  assert.deepEqual([status, puzzle], ["idle", paperPuzzles["Hard a"]]);
  assert.equal(await page.getByRole("button", { name: "Copy link" }).count(), 0);
  assert.equal(await page.locator(".notice").count(), 0);
});
