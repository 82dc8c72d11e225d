// The example of the paper's cuckoo search beside cuckoo-literal. They make the same runs, so the ratio of
// their times is the price of a script.
import { execFileSync } from "node:child_process";
import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";
import { built, paperPuzzles } from "../support/files.js";
import { example, examplePath } from "../support/scripts.js";
import { median, printTable, times } from "./harness.js";

const ITERATIONS = 100_000;
const ROUNDS = 5;

function inNode(scripted) {
  const method = scripted ? examplePath("cuckoo") : "cuckoo-literal";
  const flags = ["--method", method, "--max-iterations", ITERATIONS, "--json"];
  try {
    execFileSync(process.execPath, [built("package", "command.js"), "solve", "-", ...flags], {
      input: paperPuzzles["Hard a"],
    });
  } catch ({ stdout }) {
    // The printed algorithm gives up on this puzzle, which makes the exit status 1.
    return JSON.parse(stdout);
  }
}

/** Runs in the page. The element is off screen, so nothing is drawn. */
async function solveInElement(settings) {
  const element = Object.assign(document.createElement("cuckoo-sudoku"), settings);
  element.style.marginTop = "5000px";
  document.body.append(element);
  const result = await element.solve();
  element.remove();
  return result;
}

async function rowOf(place, solve) {
  const [builtIn, scripted] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const [ours, theirs] = [await solve(false), await solve(true)];
    if (ours.evaluations !== theirs.evaluations) throw new Error("The two runs differ.");
    builtIn.push((ours.seconds / ours.evaluations) * 1e9);
    scripted.push((theirs.seconds / theirs.evaluations) * 1e9);
  }
  const cells = [builtIn, scripted].map((each) => `${Math.round(median(each)).toLocaleString("en")} ns`);
  return [place, ...cells, times(median(scripted.map((time, round) => time / builtIn[round])))];
}

const rows = [await rowOf("Node, the package's command", inNode)];
const [browser, site] = await Promise.all([launchChromium(), serveSite()]);
try {
  site.pages.set("blank.html", '<!doctype html><script type="module" src="cuckoo-sudoku.js"></script><body>');
  const page = await browser.newPage();
  await page.goto(`${site.url}blank.html`);
  const common = { puzzle: "Hard a", maxIterations: ITERATIONS, allowScripts: true };
  const inChromium = (scripted) =>
    page.evaluate(solveInElement, {
      ...common,
      ...(scripted ? { script: example("cuckoo") } : { method: "cuckoo-literal" }),
    });
  rows.push(await rowOf("Chromium, in the sandbox", inChromium));
} finally {
  await browser.close();
  site.close();
}
printTable("Time an evaluation", ["where", "built in", "script", "ratio"], rows);
