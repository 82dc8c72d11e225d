import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { built, paperPuzzles } from "../support/files.js";
import { assertSolves } from "../support/sudoku.js";
import { call, ENDLESS, press } from "./actions.js";
import { eventually, hostPage, newPage, openApp, ready, site, stateOf, untilState } from "./harness.js";

const { "Hard a": hardA, "Hard b": hardB } = paperPuzzles;
const APP = `${site.url}index.html#p=${hardA}`;
const untilAlert = (page, text) => page.getByRole("alert").getByText(text).waitFor();

const WORKER_FAULTS = {
  "dies in silence": [() => self.close(), /no longer answers/],
  throws: [() => void setTimeout(() => JSON.parse("{")), /The solver stopped/],
  // The timeline's checkpoints need more memory than the module starts with.
  "runs out of memory": [
    () => void (WebAssembly.Memory.prototype.grow = () => new ArrayBuffer(-1)),
    /out of memory/,
  ],
};
for (const [fault, [cause, message]] of Object.entries(WORKER_FAULTS)) {
  test(`when the worker ${fault}, the run is kept and carries on in a new one`, async (t) => {
    const page = await openApp(t, `#p=${hardA}&${ENDLESS}&nests=200&step=50`);
    const atFifty = await stateOf(page);
    await press(page, "Solve");
    await page
      .workers()[0]
      .evaluate(cause)
      .catch(() => {});
    await untilAlert(page, message);
    const stopped = await stateOf(page);
    assert.deepEqual([stopped.status, stopped.puzzle], ["paused", hardA]);
    await call(page, "seek", 50);
    assert.deepEqual(await stateOf(page), atFifty);
  });
}

for (const file of ["solver.wasm", "ui.wasm", "solver-worker.js"]) {
  test(`a missing ${file} is named, and Try again recovers`, async (t) => {
    const page = await newPage(t);
    await page.route(`**/${file}`, (route) => route.fulfill({ status: 404 }));
    await page.goto(APP);
    await untilAlert(page, file);
    await assert.rejects(ready(page), new RegExp(file));
    await page.unrouteAll();
    await press(page, "Try again");
    assertSolves((await call(page, "solve")).solution, hardA);
  });
}

test("an error page in place of a .wasm file is named", async (t) => {
  const page = await newPage(t);
  await page.route("**/solver.wasm", (route) =>
    route.fulfill({ contentType: "text/html", body: "<p>Sign in" }),
  );
  await page.goto(APP);
  await untilAlert(page, /solver.wasm is not a WebAssembly file/);
});

test("a .wasm file that is cut short is named, and fetched again on request", async (t) => {
  const page = await newPage(t);
  await page.route("**/ui.wasm", async (route) =>
    route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 100_000) }),
  );
  await page.goto(APP);
  await untilAlert(page, /ui.wasm is not a WebAssembly file, or not a whole one/);
  await page.unrouteAll();
  await press(page, "Try again");
  assertSolves((await call(page, "solve")).solution, hardA);
});

test("a slow .wasm file of the wrong type says that it is slow, and then works", async (t) => {
  const page = await newPage(t);
  await page.route("**/*.wasm", async (route) => {
    await page
      .getByText(/Still loading/)
      .waitFor()
      .catch(() => {});
    await route.fulfill({
      contentType: "text/plain",
      body: readFileSync(built("site", route.request().url().split("/").pop())),
    });
  });
  await page.goto(APP);
  await page.getByText(/Still loading/).waitFor();
  assertSolves((await call(page, "solve")).solution, hardA);
});

const LACKS = {
  "no WebAssembly": () => delete globalThis.WebAssembly,
  "no SIMD": () => (WebAssembly.validate = () => false),
  "WebGL 2": () => {
    for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
      const { getContext } = prototype;
      prototype.getContext = function (kind, ...rest) {
        return kind === "webgl2" ? null : getContext.call(this, kind, ...rest);
      };
    }
  },
};
for (const [words, remove] of Object.entries(LACKS)) {
  test(`a browser that lacks something is told so: ${words}`, async (t) => {
    const page = await newPage(t);
    await page.addInitScript(remove);
    await page.goto(APP);
    await untilAlert(page, words);
  });
}

const STORAGE_FAULTS = {
  blocked: () => Object.defineProperty(globalThis, "localStorage", { get: () => JSON.parse("{") }),
  full: () => (Storage.prototype.setItem = () => JSON.parse("{")),
  corrupt: () => (Storage.prototype.getItem = (key) => (key.endsWith("theme") ? "{" : '"PPPPPPPPPPPPPPPP"')),
};
for (const [fault, cause] of Object.entries(STORAGE_FAULTS)) {
  test(`with storage ${fault}, an edit is still kept in the address`, async (t) => {
    const page = await newPage(t);
    await page.addInitScript(cause);
    await page.goto(`${site.url}index.html#p=1...............`);
    await press(page, "Edit");
    await page.getByRole("gridcell").nth(1).click();
    await page.keyboard.press("2");
    await eventually(() => page.url().includes("p=12."));
    await page.getByRole("button", { name: /library/i }).click();
    await page.getByRole("button", { name: /^Hard a/ }).waitFor();
    assert.equal(await page.getByText("Your last edit").count(), 0);
  });
}

test("with the clipboard denied, the link is shown selected", async (t) => {
  const page = await openApp(t, `#p=${hardA}`);
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
  await press(page, "Copy link");
  await page.getByText(/copy it yourself/).waitFor();
  const selected = await page
    .getByRole("textbox", { name: "Link" })
    .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
  assert.ok(selected.includes(hardA));
});

test("a tab hidden for an hour carries on where it was, and does not rush to catch up", async (t) => {
  const page = await newPage(t);
  await page.clock.install();
  await page.goto(`${APP}&${ENDLESS}&speed=2`);
  await call(page, "play");
  const before = await untilState(page, (state) => state.iteration > 0);
  await page.clock.fastForward("01:00:00");
  const after = await untilState(page, (state) => state.iteration > before.iteration + 2);
  assert.equal(after.status, "running");
  assert.ok(after.iteration < 200);
});

test("when commands outrun the worker, no stale result shows on a new puzzle", async (t) => {
  const page = await newPage(t);
  await page.goto(hostPage(`<cuckoo-sudoku puzzle="${hardA}" method="cuckoo-repair"></cuckoo-sudoku>`));
  await ready(page);
  const seen = await page.locator("cuckoo-sudoku").evaluate(
    async (element, puzzles) => {
      const states = [];
      element.addEventListener("progress", ({ detail }) => states.push(detail));
      for (let turn = 0; turn < 60; turn++) {
        element.setAttribute("puzzle", puzzles[turn % 2]);
        element.solve().then(
          (result) => states.push(result),
          () => {},
        );
        if (turn % 3 === 0) await new Promise((resolve) => setTimeout(resolve, turn % 7));
        states.push(element.state);
      }
      return [...states, await element.solve(), element.state];
    },
    [hardA, hardB],
  );
  for (const { solution, puzzle } of seen.filter((state) => state.solution)) assertSolves(solution, puzzle);
  assert.deepEqual([seen.at(-1).puzzle, seen.at(-1).status], [hardB, "solved"]);
});
