// A player's hint in Chromium, from the page's request to the worker's answer.
import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";
import { techniqueLines, withoutTechniques } from "../support/hodoku.js";
import { median, milliseconds, printTable } from "./harness.js";

// Starts the site's worker and speaks its protocol, as the app does.
async function connect() {
  const worker = new Worker("solver-worker.js");
  const waiting = new Map();
  worker.onmessage = ({ data }) => waiting.get(data.id)(data);
  const send = (request) => {
    const id = waiting.size + 1;
    worker.postMessage({ id, ...request });
    return { id, reply: new Promise((resolve) => waiting.set(id, resolve)) };
  };
  await send({ kind: "start", wasm: await (await fetch("solver.wasm")).arrayBuffer() }).reply;
  globalThis.cancel = (id) => worker.postMessage({ kind: "cancel", id });
  globalThis.call = (operation, input) => send({ kind: "call", operation, input });
  globalThis.gameOf = (line) => ({
    puzzle: {
      title: "",
      side: Math.sqrt(line.length),
      givens: Uint8Array.from(line, (symbol) => parseInt(symbol, 36) || 0),
      candidates: new Uint32Array(),
    },
    entries: new Uint8Array(line.length),
    marks: new Uint32Array(line.length),
  });
}

// A player who asks for a hint, does what it says and asks again, to the end.
async function followHints(line) {
  const game = globalThis.gameOf(line);
  for (const seconds = []; ;) {
    const start = performance.now();
    const { value: hint } = await globalThis.call("playerHint", game).reply;
    if (hint.remark === "The puzzle is solved.") return seconds;
    if (hint.kind !== "step") throw new Error(`${line}: ${hint.title} ${hint.remark}`);
    seconds.push((performance.now() - start) / 1000);
    for (const { cell, value } of hint.step.placements) game.entries[cell] = value;
    for (const { cell, value } of hint.step.removals)
      game.marks[cell] = (game.marks[cell] || 511) & ~(1 << (value - 1));
  }
}

// The page is free at once. This times the worker, which answers a cancelled call when it has dropped the work.
async function timeCancels(seed) {
  const { value: line } = await globalThis.call("generate", { side: 25, difficulty: "extreme", seed }).reply;
  const game = globalThis.gameOf(line);
  const filtered = await globalThis.call("filter", { puzzle: game.puzzle, filter: "techniques", fault: "" })
    .reply;
  // With these marks no plain technique applies, so the search for a hint goes through them all.
  game.marks = filtered.value.domains;
  game.entries = Uint8Array.from(game.marks, (set) => (set & (set - 1) ? 0 : 32 - Math.clz32(set)));
  const seconds = [];
  for (let wait = 10; wait < 3000; wait *= 1.4) {
    const { id, reply } = globalThis.call("playerHint", game);
    await new Promise((resolve) => setTimeout(resolve, wait));
    const start = performance.now();
    globalThis.cancel(id);
    if ((await reply).kind === "error") seconds.push((performance.now() - start) / 1000);
  }
  return seconds;
}

const rowOf = (name, seconds) => [
  name,
  seconds.length,
  milliseconds(median(seconds)),
  milliseconds(Math.max(...seconds)),
];

const [browser, site] = await Promise.all([launchChromium(), serveSite()]);
try {
  const page = await browser.newPage();
  site.pages.set("blank.html", "<!doctype html><title>Hints</title>");
  await page.goto(`${site.url}blank.html`);
  await page.evaluate(connect);
  const rows = [];
  if (!withoutTechniques) {
    const seconds = [];
    for (const line of techniqueLines("diabolical.txt"))
      seconds.push(...(await page.evaluate(followHints, line.split(" ")[1])));
    rows.push(rowOf("a hint along the paths of diabolical.txt", seconds));
  }
  rows.push(rowOf("cancelling a hint at 25×25", await page.evaluate(timeCancels, 1)));
  printTable("Hints in the browser", ["work", "times", "median", "slowest"], rows);
} finally {
  await browser.close();
  site.close();
}
