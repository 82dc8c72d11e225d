import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { conduct, timeless } from "../support/experiments.js";
import { root } from "../support/files.js";
import { assertAccessible, eventually, newPage, PHONE, site, untilState } from "./harness.js";
import {
  exported,
  exportedRuns,
  LONG,
  openLab,
  packed,
  press,
  runsDone,
  runToEnd,
  SMALL,
  untilAlert,
  untilStatus,
} from "./lab.js";
import { serveSite } from "./server.js";

test("one click checks Table 1, under a strict policy", async (t) => {
  const policy =
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; font-src 'self'; img-src 'self' data:";
  const strict = await serveSite({ headers: { "content-security-policy": policy } });
  t.after(() => strict.close());
  const prepare = () =>
    addEventListener("securitypolicyviolation", (event) => reportError(new Error(event.violatedDirective)));
  const page = await openLab(t, "", { on: strict, prepare });
  await page.getByRole("heading", { name: "Check the paper" }).waitFor();
  await assertAccessible(page);
  await runToEnd(page, "Run: Table 1: success and time");
  await page.getByText("cuckoo (ac3) reaches the paper's success rate on 9 of 9 puzzles.").waitFor();
  await page.getByRole("row", { name: /^Hard a cuckoo \(ac3\) \d+ 50 .* 50\/97 51.5%$/ }).waitFor();
  await press(page, "Effort");
  await page.getByRole("row", { name: /as published 50\/97 386 s/ }).waitFor();
  await page.getByLabel("Show").selectOption("Figures");
  await page.getByRole("img", { name: /run-length distributions in seconds/ }).waitFor();
});

test("a link's runs are the command line's; they can be exported, shared and watched", async (t) => {
  const page = await openLab(t, packed(SMALL), { permissions: ["clipboard-read", "clipboard-write"] });
  await untilStatus(page, "Not started");
  await runToEnd(page);
  await page.getByRole("heading", { name: SMALL.title }).waitFor();
  await page.locator(".lab svg").getByText("<b>Mine</b>").waitFor();
  assert.equal(await page.locator(".lab :is(img, b)").count(), 0);

  const runs = await exportedRuns(page);
  assert.deepEqual(timeless(runs), timeless(conduct(SMALL).runs));
  assert.equal((await exported(page, "runs.csv")).split("\r\n").length, runs.length + 2);
  assert.match(await exported(page, "tables.tex"), /\\textless\{\}b\\textgreater\{\}Mine/);
  assert.match(await exported(page, "run-lengths.svg"), /^<svg [^]*<\/svg>\n$/);
  assert.match(await exported(page, "iohanalyzer.zip"), /^PK[^]*evaluations raw_y/);
  assert.deepEqual(JSON.parse(await exported(page, "experiment.json")), SMALL);

  await press(page, "Copy link");
  await page.getByText("Link copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await press(page, "Success");
  await page.getByLabel("Show").selectOption("Tables");
  await page
    .getByRole("row", { name: /Mine.*cuckoo \(ac3\)/ })
    .getByRole("button")
    .click();
  const run = runs.find(
    (each) => each.evaluations > 0 && each.variant === "cuckoo (ac3)" && each.status === "solved",
  );
  await press(page, `Watch seed ${run.seed}`);
  await untilState(page, (state) => state.status === "running");
  const watched = await page.locator("cuckoo-sudoku").evaluate((element) => element.solve());
  assert.deepEqual([watched.seed, watched.evaluations], [run.seed, run.evaluations]);

  await page.goto("about:blank");
  await page.goto(link);
  await untilStatus(page, "Finished");
});

test("the form and the file follow each other, on a dark phone, by keyboard", async (t) => {
  const page = await openLab(t, "", { ...PHONE, colorScheme: "dark" });
  const file = page.getByLabel("The experiment file");
  const key = (name, keys = "Enter") =>
    page.getByRole("dialog").getByRole("button", { name, exact: true }).press(keys);
  await key("New");
  await page.getByLabel("Hard a").press("Space");
  await page.getByText("Parameters").first().press("Enter");
  await page.getByLabel(/^nests/).pressSequentially("5, 0");
  await page.getByText(/methods\[0\]\.parameters\.nests\[1\]: nests must be a whole number from/).waitFor();
  await page.keyboard.type("8");
  await page.getByText("1 puzzle × 3 variants: up to 90 runs").waitFor();
  assert.deepEqual(JSON.parse(await file.inputValue()).methods[0].parameters, { nests: [5, 8] });
  await assertAccessible(page);

  const text = await file.inputValue();
  await file.fill(text.slice(0, -1));
  await page.getByText(/not valid JSON: line \d+/).waitFor();
  assert.ok(await page.getByLabel("Title").isDisabled());
  await file.fill(text.replace('"runs": 30', '"runs": 5'));
  await eventually(
    () => page.getByLabel("Runs", { exact: true }).inputValue(),
    (runs) => runs === "5",
  );

  await key("Run");
  await untilStatus(page, "Finished");
  await page.getByRole("img", { name: /success rates/ }).waitFor();
  await page.getByLabel("Show").press("ArrowUp");
  for (const [tab, content] of [
    ["Effort", "Evaluations to solve"],
    ["Tests", "Evaluations against cuckoo (ac3, nests=5)"],
    ["Runs", "Runs"],
  ]) {
    await key(tab);
    await page.getByRole("table", { name: content }).waitFor();
    assert.ok(
      await page.locator(".lab").evaluate(({ parentElement: body }) => body.scrollWidth <= body.clientWidth),
    );
    await assertAccessible(page);
  }
});

test("cancel stops the workers, and finished runs survive a reload and damage", async (t) => {
  const prepare = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  const page = await openLab(t, packed(LONG), { prepare });
  await press(page, "Run");
  await page.getByText(/of 40 runs, about \d+\ss left/).waitFor();
  await press(page, "Cancel");
  await untilStatus(page, "Stopped");
  await eventually(() => page.workers().filter((worker) => worker.url().includes("lab")).length === 1);
  const before = await exportedRuns(page);

  await page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await settled(indexedDB.open("cuckoo-sudoku-lab"));
    const store = (name) => database.transaction(name, "readwrite").objectStore(name);
    const [{ fingerprint }] = await settled(store("experiments").getAll());
    await settled(store("runs").add({ fingerprint, lines: '{"puzzle":"Ha' }));
    await settled(store("experiments").add({ fingerprint: 7 }));
    await settled(store("runs").count());
  });
  await page.goto("about:blank");
  await page.goto(`${site.url}index.html#experiment=`);
  await press(page, "Open: Experiment");
  await untilAlert(page, "Some saved runs were damaged");
  assert.ok((await runsDone(page)) >= before.length);
  await runToEnd(page, "Resume");
  const after = await exportedRuns(page);
  assert.equal(after.length, 40);
  for (const run of before) assert.deepEqual(after[run.seed - 1], run);
});

// The first release's database, written here by hand so that a change to the lab cannot change it too.
async function storeAsRelease1({ fingerprint, text, batches }) {
  const request = indexedDB.open("cuckoo-sudoku-lab", 1);
  request.onupgradeneeded = () => {
    const experiments = request.result.createObjectStore("experiments", { keyPath: "fingerprint" });
    experiments.put({ fingerprint, title: JSON.parse(text).title, text, time: Date.UTC(2026, 0, 15, 12) });
    const runs = request.result.createObjectStore("runs", { autoIncrement: true });
    runs.createIndex("of", "fingerprint");
    for (const lines of batches) runs.add({ fingerprint, lines });
  };
  await new Promise((resolve) => (request.onsuccess = resolve));
  request.result.close();
}

test("an experiment that the first release stored opens whole, and can be deleted", async (t) => {
  const folder = join(root, "tests/fixtures/experiment-v1/results");
  const read = (name, encoding = "utf8") => readFileSync(join(folder, name), encoding);
  const text = read("experiment.json");
  const { title } = JSON.parse(text);
  const lines = read("runs.jsonl").split(/(?<=\n)/);
  const batches = [lines[0], lines.slice(1).join("")];
  const page = await newPage(t);
  await page.goto(`${site.url}LICENSE`);
  await page.evaluate(storeAsRelease1, { fingerprint: "15469608343232960849", text, batches });

  await page.goto(`${site.url}index.html#experiment=`);
  await page.getByText("15 Jan 2026").or(page.getByText("16 Jan 2026")).waitFor();
  await press(page, `Open: ${title}`);
  await untilStatus(page, "Finished");
  const inOrder = (runs) => runs.map((run) => JSON.stringify({ ...run, improvements: undefined })).sort();
  const stored = read("runs.jsonl", "latin1").trimEnd().split("\n");
  assert.deepEqual(inOrder(await exportedRuns(page)), inOrder(stored.map((line) => JSON.parse(line))));

  // A renamed copy has the same fingerprint, and must neither take its runs nor delete them.
  await press(page, "Edit a copy");
  await runToEnd(page);
  await press(page, "All experiments");
  await press(page, `Delete: Copy of ${title}`);
  await press(page, `Delete it and its runs: Copy of ${title}`);
  await page.getByText(`Copy of ${title}`).waitFor({ state: "detached" });
  await page.goto("about:blank");
  await page.goto(`${site.url}index.html#experiment=${packed(JSON.parse(text))}`);
  await untilStatus(page, "Finished");
  assert.deepEqual(inOrder(await exportedRuns(page)), inOrder(stored.map((line) => JSON.parse(line))));

  await press(page, "All experiments");
  await press(page, `Delete: ${title}`);
  await press(page, `Delete it and its runs: ${title}`);
  await page.getByRole("heading", { name: "Your results" }).waitFor({ state: "detached" });
  await page.goto("about:blank");
  await page.goto(`${site.url}index.html#experiment=${packed(JSON.parse(text))}`);
  await untilStatus(page, "Not started");
});

test("workers that die are replaced, and one that keeps dying is reported", async (t) => {
  const prepare = () => {
    const post = Worker.prototype.postMessage;
    globalThis.deaths = { perform: 1, exchange: 1 };
    let calls = 0;
    Worker.prototype.postMessage = function (request) {
      const dies =
        request.operation in globalThis.deaths && ++calls > 6 && globalThis.deaths[request.operation]-- > 0;
      if (!dies) return post.call(this, request);
      this.terminate();
      setTimeout(() => this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" })));
    };
  };
  const page = await openLab(t, packed(SMALL), { prepare });
  await runToEnd(page);
  assert.ok(await page.evaluate(() => Object.values(globalThis.deaths).every((left) => left <= 0)));
  assert.deepEqual(timeless(await exportedRuns(page)), timeless(conduct(SMALL).runs));

  await page.evaluate(() => (globalThis.deaths.perform = Infinity));
  await press(page, "Run again");
  await press(page, "Discard and run again");
  await untilAlert(page, "it ran out of memory. The finished runs are kept.");
});

const STORAGE_FAULTS = {
  "not available": () => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(globalThis, name, { get: () => structuredClone(() => {}) });
    }
  },
  full: () => {
    IDBObjectStore.prototype.add = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};

for (const [fault, prepare] of Object.entries(STORAGE_FAULTS)) {
  test(`storage that is ${fault} is reported, and the results stay`, async (t) => {
    const page = await openLab(t, packed(SMALL), { prepare });
    await runToEnd(page);
    await untilAlert(page, `storage is ${fault}`);
    await press(page, "All experiments");
    await press(page, `Open: ${SMALL.title}`);
    await untilStatus(page, "Finished");
  });
}

test("old links open, and bad links and files are named", async (t) => {
  const old = readFileSync(join(root, "tests/fixtures/experiment-v1/link.txt"), "utf8").trim().split("=")[1];
  const page = await openLab(t, old);
  await page.locator(".lab svg").getByText("Petite grille à 4").waitFor();
  for (const [link, message] of [
    [old.slice(0, -5), "cut short or damaged"],
    [`2${old.slice(1)}`, "newer release"],
    [packed({ ...SMALL, description: " ".repeat(2_000_000) }), "unpacks to more than the limit of 1 MB"],
    [packed({ ...LONG, runs: 200_001 }), "the limit is 200,000"],
  ]) {
    await page.evaluate((value) => (location.hash = `#experiment=${value}`), link);
    await untilAlert(page, message);
  }

  const puzzles = Array.from({ length: 200 }, () => ({
    name: randomBytes(50).toString("hex"),
    puzzle: "1".padEnd(16, "."),
  }));
  const buffer = Buffer.from(JSON.stringify({ version: 1, puzzles, methods: "exact", runs: 1 }));
  await page
    .locator(".lab input[type=file]")
    .setInputFiles({ name: "big.json", mimeType: "application/json", buffer });
  await page.getByText("200 puzzles × 1 variant").waitFor();
  await runToEnd(page);
  await press(page, "Copy link");
  await untilAlert(page, "too large for a link");

  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File(['{"version": 1}'], "empty.json"));
    return dragged;
  });
  await page.locator(".lab").dispatchEvent("drop", { dataTransfer });
  await page.getByText("puzzles: is missing.").waitFor();
});
