// Scripts are guests: they run only with leave, apart from the page, and within limits.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { blocksOf, built, paperPuzzles, root } from "../support/files.js";
import { endOf, example, probe, SCRIPT_RUNS, scriptKey } from "../support/scripts.js";
import { patternPuzzle } from "../support/sudoku.js";
import { call, CLIPBOARD, paste, press } from "./actions.js";
import { HARD_A, pressIn, showEditor } from "./editor.js";
import {
  assertAccessible,
  eventually,
  hostPage,
  newPage,
  openApp,
  ready,
  site,
  SMALL,
  stateOf,
} from "./harness.js";
import { openLab, packed, press as pressInLab, untilAlert, untilStatus } from "./lab.js";
import { anotherSite } from "./pasting.js";
import { assertSealed, BLANK_PAGE, runInElement, STOPS } from "./sandbox.js";

const consentOf = (page) => page.getByRole("dialog", { name: "Run this script?" });
const hasSandbox = (page) => page.frames().length > 1;
const methodOf = (page) =>
  page
    .getByRole("combobox", { name: "Method" })
    .first()
    .evaluate((list) => list.selectedOptions[0].text);

async function blankPage(t, on = site) {
  on.pages.set("blank.html", BLANK_PAGE);
  const page = await newPage(t, SMALL);
  await page.goto(`${on.url}blank.html`);
  return page;
}

test("a link's script is shown, and runs only once the reader agrees", async (t) => {
  const page = await openApp(t, `${HARD_A}&step=20&script=${scriptKey(example("hill-climber"))}`);
  assert.equal(await consentOf(page).getByRole("textbox").inputValue(), example("hill-climber"));
  await assertAccessible(page);
  await pressIn(consentOf(page), "Don't run it");
  await page.getByText("The link's script has not been run.").waitFor();
  assert.deepEqual([hasSandbox(page), (await stateOf(page)).puzzle], [false, paperPuzzles["Hard a"]]);

  await press(page, "Read it");
  await pressIn(consentOf(page), "Run it");
  await eventually(
    () => stateOf(page),
    ({ iteration }) => iteration === 20,
  );
  await eventually(
    () => methodOf(page),
    (name) => name === "hill-climber",
  );
});

test("stored links with scripts open on their pinned runs", async (t) => {
  const page = await openApp(t, HARD_A, SMALL);
  for (const { link, run } of SCRIPT_RUNS) {
    await page.evaluate((hash) => (location.hash = hash), link);
    await pressIn(consentOf(page), "Run it");
    await consentOf(page).waitFor({ state: "detached" });
    await eventually(
      async () => endOf(await call(page, "solve").catch(() => ({}))),
      (end) => end.method === run.method,
    );
    assert.deepEqual(endOf(await call(page, "solve")), run);
  }
  await page.evaluate((hash) => (location.hash = hash), SCRIPT_RUNS[0].link.replace(/.{9}&end/, "&end"));
  await page.getByText("The script in this link is cut short or damaged.").waitFor();
});

test("an element runs no script and offers no editor unless its author allows it", async (t) => {
  const script = scriptKey(example("hill-climber"));
  const page = await newPage(t);
  await page.goto(hostPage(`<cuckoo-sudoku puzzle="Hard a" script="${script}"></cuckoo-sudoku>`));
  await page
    .getByRole("alert")
    .getByText(/This page runs no scripts/)
    .waitFor();
  assert.equal(await page.getByRole("option", { name: "Write your own…" }).count(), 0);
  assert.deepEqual([hasSandbox(page), await consentOf(page).count()], [false, 0]);

  await page.goto(
    hostPage(
      `<cuckoo-sudoku puzzle="Hard a" script="${script}" allow-scripts set="patience=9" step="5"></cuckoo-sudoku>`,
    ),
  );
  await ready(page);
  assert.deepEqual([await methodOf(page), (await stateOf(page)).iteration], ["hill-climber", 5]);
  await page
    .locator("cuckoo-sudoku")
    .evaluate(
      (element, text) => Object.assign(element, { script: text, set: null }) && null,
      example("mutation"),
    );
  await eventually(
    () => methodOf(page),
    (name) => name === "my-mutation",
  );
  await page.locator("cuckoo-sudoku").evaluate((element) => element.remove());
  await eventually(() => !hasSandbox(page));
});

test("a pasted snippet cannot give itself leave", async (t) => {
  const page = await openApp(t, HARD_A, CLIPBOARD);
  await paste(
    page,
    `<cuckoo-sudoku puzzle="Hard b" allow-scripts script="${scriptKey(probe({}))}"></cuckoo-sudoku>`,
  );
  await consentOf(page).waitFor();
  assert.equal(hasSandbox(page), false);
});

test("an experiment's script needs leave too, and its fault keeps the finished runs", async (t) => {
  const source = probe({
    step: "if (search.domains[0][0] === 7 && search.domains[0].length === 1 && search.side === 16) null.x;",
  });
  const puzzles = ["Hard a", { name: "Large", puzzle: "7".padEnd(256, ".") }];
  const spec = {
    version: 1,
    puzzles,
    methods: "probe",
    runs: 1,
    budget: { iterations: 50 },
    scripts: { probe: source },
  };
  const page = await openLab(t, packed(spec), {
    prepare: () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }),
  });
  await pressInLab(page, "Run");
  await pressIn(consentOf(page), "Don't run it");
  await untilStatus(page, "Not started");
  assert.equal(hasSandbox(page), false);
  await pressInLab(page, "Run");
  await pressIn(consentOf(page), "Run it");
  await untilAlert(page, /^probe, line 10: .* The finished runs are kept\.$/);
  await page.getByText("1 of 2 runs").waitFor();
});

test("the sandbox has neither network nor storage", async (t) => {
  const page = await newPage(t, SMALL);
  await assertSealed(t, (address, ...rest) => page.goto(address).then(() => page.evaluate(...rest)));
});

test("a script has only the language's globals, and cannot change those or speak for the solver", async (t) => {
  const page = await blankPage(t);
  const faultOf = async (parts) => (await page.evaluate(runInElement, probe(parts))).fault;
  const names =
    "fetch XMLHttpRequest WebSocket importScripts Worker postMessage indexedDB caches navigator document self";
  const found = `throw new Error("Found " + ${JSON.stringify(names.split(" "))}.filter((name) => name in globalThis).length)`;
  assert.equal(await faultOf({ step: found }), "probe, line 10: Found 0.");
  for (const [parts, message] of [
    [{ top: 'import "./other.js";' }, /^The script, line 2: .* can import only/],
    [{ step: 'import("./other.js");' }, /^The script, line 10: .* can import only/],
    [{ step: '(() => {}).constructor("return 1")();' }, /^probe, line 10: .*Content Security Policy/],
    [{ step: "Array.prototype.push = () => 0;" }, /read only/],
    [{ step: "Object.prototype.solution = 1;" }, /cannot change the language's own objects/],
    [
      { step: 'Object.defineProperty(Object.prototype, "solution", { set() {} });' },
      /cannot change the language's own/,
    ],
    [{ step: "new state.population[0].constructor(0, {}, 0, 1);" }, /Make an egg with search\.egg/],
  ]) {
    assert.match(await faultOf(parts), message);
  }
});

test("a script that is endless, greedy or fickle is stopped with a message", async (t) => {
  const page = await blankPage(t);
  for (const [parts, message] of [
    ...STOPS.map(([step, expected]) => [{ step }, expected]),
    [{ top: "do; while (true)" }, /^The script, line 2: Stopped after/],
    [
      { top: "const log = [];", step: 'log.push("x".repeat(1e6));' },
      /over 16 MB of memory in its state and variables/,
    ],
    [
      { top: "const keep = ((all) => (item) => all.push(item))([]);", step: "keep(new Float64Array(1e7));" },
      /holds over 1024 MB/,
    ],
    [{ step: "(function twice(n) { return n && twice(n - 1) + twice(n - 1); })(99);" }, /no longer answers/],
    [{ step: "throw Object.create(null);" }, /^probe: It threw a value of type object/],
    [{ step: "Math.random();" }, /^probe, line 10: .*does not replay the same way/],
    [
      { top: "let calls = 0;", step: "if (++calls % 7 === 0) search.random();" },
      /^probe does not replay the same way/,
    ],
  ]) {
    assert.match((await page.evaluate(runInElement, probe(parts))).fault, message);
  }
});

test("in the sandbox too, the paper's search as a script is cuckoo-literal, on a variant and at 25×25", async (t) => {
  const page = await blankPage(t);
  const solve = (settings) =>
    page.evaluate(
      async (given) => {
        const element = document.body.appendChild(
          Object.assign(document.createElement("cuckoo-sudoku"), given),
        );
        await element.solve();
        await element.seek(20);
        const { population, events } = element.snapshot;
        element.remove();
        return { population, operators: events.filter(({ kind }) => kind === "pmx").length };
      },
      { allowScripts: true, maxIterations: 300, set: "nests=40", ...settings },
    );
  for (const puzzle of [{ puzzle: "", rules: "1,antiknight" }, { puzzle: patternPuzzle(25, 0.3) }]) {
    const scripted = await solve({ ...puzzle, script: example("cuckoo") });
    assert.ok(scripted.operators > 0);
    assert.deepEqual(scripted, await solve({ ...puzzle, method: "cuckoo-literal" }));
  }
});

test("the guards leave the meaning of a script alone", async (t) => {
  const top = `export const list = [...[1, 2]]
    new Array(2).fill(0); let sum = 0, none; outer: for (const a of list) for (const b in list) { if (b > 0) continue outer; sum += a }
    if (sum > 99) while (sum) sum--; else do sum++; while (sum < 5)
    const size = () => { return[...list].concat(Array.from({ length: 2 })).map(String).length };
    throw new Error([sum, size(), none?.slice(1).length, \`\${[...list].join("")}\`].join());`;
  const { fault } = await (await blankPage(t)).evaluate(runInElement, probe({ top }));
  assert.equal(fault, "The script, line 6: 5,4,,12.");
});

test("the documented policy forbids scripts, and its documented addition allows them", async (t) => {
  const policy = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(`${root}docs/author.md`, "utf8"))[1];
  const addition = blocksOf("reference/scripts.md", "")
    .find((block) => block.startsWith("blob:"))
    .trim();
  const under = (text) => anotherSite(t, { headers: { "content-security-policy": text } });
  const [{ source, run }] = SCRIPT_RUNS;
  const refused = (await blankPage(t, await under(policy))).evaluate(runInElement, source);

  const allowing = await under(policy.replace("script-src", `script-src ${addition}`));
  const page = await blankPage(t, allowing);
  assert.deepEqual(await page.evaluate(runInElement, source), run);
  const violations = [];
  page.on(
    "console",
    (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()),
  );
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${allowing.url}index.html${HARD_A}`);
  await showEditor(page);
  assert.deepEqual(violations, []);
  assert.match((await refused).fault, /Content-Security-Policy may forbid it/);
});

test("scripts run in the single file from disk, and in a sandboxed frame", async (t) => {
  const [{ link, run }] = SCRIPT_RUNS;
  const page = await newPage(t, SMALL);
  const framed = hostPage(
    `<iframe sandbox="allow-scripts" width="340" height="380" src="index.html${link}"></iframe>`,
  );
  for (const address of [pathToFileURL(built("site", "cuckoo-sudoku.html")) + link, framed]) {
    await page.goto(address);
    const place = address === framed ? page.frameLocator("body > iframe") : page;
    await pressIn(consentOf(place), "Run it");
    await eventually(
      async () => endOf(await call(place, "solve").catch(() => ({}))),
      (end) => end.evaluations === run.evaluations,
    );
  }
});
