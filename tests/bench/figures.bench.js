// A page of 20 figures against a page of one: the time to the first figure, memory, and work while idle.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";
import { megabytes } from "./browser.js";
import { median, milliseconds, printTable, times } from "./harness.js";

const TRIALS = 15;
const IDLE_SECONDS = 5;
const KINDS = [
  'panels="grid"',
  'panels="population" step="20"',
  'panels="cost" step="50" controls',
  'panels="operator" operator="pmx"',
  'revision="0" highlight="r1c1 box5" controls="back step"',
];

// Each has a run of its own, which costs more than following another's.
const figure = (index) =>
  `<cuckoo-sudoku view="figure" puzzle="Hard a" seed="${index + 1}" ${KINDS[index % KINDS.length]} style="width: 240px; height: 240px"></cuckoo-sudoku>`;
const figures = (count) => Array.from({ length: count }, (_, index) => figure(index));
const sideBySide = (count) => `<div style="display: flex; flex-wrap: wrap">${figures(count).join("")}</div>`;

const PAGES = {
  "no figure": "<p>Text</p>",
  "1 figure": sideBySide(1),
  "20 figures, in an article": figures(20).join('<p style="height: 160px">Text</p>'),
  "20 figures, all in view": sideBySide(20),
};

const site = await serveSite();
const addresses = Object.values(PAGES).map((body, index) => {
  const script = index > 0 ? '<script type="module" src="cuckoo-sudoku.js"></script>' : "";
  site.pages.set(`${index}.html`, `<!doctype html><link rel="icon" href="data:,">${script}${body}`);
  return `${site.url}${index}.html`;
});

// Reading `ready` would start an element, so this listens for the events.
async function open(browser, address, deviceScaleFactor = 1) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, deviceScaleFactor });
  await page.addInitScript(() => {
    globalThis.firstReady = new Promise((resolve) =>
      addEventListener(
        "ready",
        ({ target }) =>
          target === document.querySelector("cuckoo-sudoku") && resolve(performance.now() / 1000),
        true,
      ),
    );
  });
  await page.goto(address);
  return page;
}

/** The pages take turns, each time with an empty cache, so that they meet the same noise. */
async function timesToFirstFigure() {
  const browser = await launchChromium();
  const trials = addresses.map(() => []);
  for (let trial = 0; trial < TRIALS; ++trial) {
    for (let index = 1; index < addresses.length; ++index) {
      const page = await open(browser, addresses[index]);
      trials[index].push(await page.evaluate(() => globalThis.firstReady));
      await page.close();
      await sleep(300);
    }
  }
  await browser.close();
  return trials.map(median);
}

// Linux's proportional set size, in which a page of memory that processes share counts once in all.
const residentBytes = (id) =>
  1024 * Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1]);

/** In a browser of its own, once the reader has seen every figure. */
async function costAtRest(address, density) {
  const browser = await launchChromium();
  const page = await open(browser, address, density);
  for (const element of await page.locator("cuckoo-sudoku").all()) {
    await element.scrollIntoViewIfNeeded();
    await element.evaluate((each) => each.ready);
  }
  const [system, devtools] = await Promise.all([
    browser.newBrowserCDPSession(),
    page.context().newCDPSession(page),
  ]);
  await devtools.send("Performance.enable");
  await devtools.send("HeapProfiler.collectGarbage");
  await sleep(5000);
  async function sample() {
    const { processInfo } = await system.send("SystemInfo.getProcessInfo");
    const { metrics } = await devtools.send("Performance.getMetrics");
    const sum = (measure) => processInfo.reduce((total, each) => total + measure(each), 0);
    return {
      memory: sum(({ id }) => residentBytes(id)),
      processor: sum(({ cpuTime }) => cpuTime),
      script: metrics.find(({ name }) => name === "ScriptDuration").value,
    };
  }
  const before = await sample();
  await sleep(IDLE_SECONDS * 1000);
  const after = await sample();
  const workers = page.workers().length;
  await browser.close();
  return {
    memory: after.memory,
    processor: after.processor - before.processor,
    script: after.script - before.script,
    workers,
  };
}

const firsts = await timesToFirstFigure();
const [costs, dense] = [[], []];
for (const address of addresses) {
  costs.push(await costAtRest(address, 1));
  dense.push(await costAtRest(address, 2));
}
site.close();

printTable(
  "A page of figures",
  [
    "page",
    "first figure ready",
    "against one",
    "memory, over no figure",
    "the same at 2× density",
    "workers",
    `script in ${IDLE_SECONDS} s idle`,
    "whole browser's CPU then",
  ],
  Object.keys(PAGES).map((name, index) => [
    name,
    index > 0 ? milliseconds(firsts[index]) : "",
    index > 0 ? times(firsts[index] / firsts[1]) : "",
    index > 0 ? megabytes(costs[index].memory - costs[0].memory) : "",
    index > 0 ? megabytes(dense[index].memory - dense[0].memory) : "",
    costs[index].workers,
    milliseconds(costs[index].script),
    milliseconds(costs[index].processor),
  ]),
);
