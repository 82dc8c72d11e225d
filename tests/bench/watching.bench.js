// The timeline, as a user meets it in Chromium.
import { patternPuzzle, UNSOLVABLE } from "../support/sudoku.js";
import { megabytes, withApp } from "./browser.js";
import { median, milliseconds, printTable } from "./harness.js";

const LONG_RUNS = [
  ["cuckoo", UNSOLVABLE],
  ["cuckoo-repair", UNSOLVABLE],
  ["cuckoo-literal", patternPuzzle(25, 0.4)],
];

async function timeSeeksAndPauses(element) {
  const timed = async (action) => {
    const start = performance.now();
    await action();
    return (performance.now() - start) / 1000;
  };
  const nextFrames = () => new Promise((resolve) => setTimeout(resolve, 300));
  await element.seek(1e6);
  const reached = element.state.iteration;
  const [seeks, pauses, gaps] = [[], [], []];
  for (let trial = 1; trial <= 30; trial++) {
    await nextFrames();
    seeks.push(await timed(() => element.seek((trial * 618_033) % 1e6)));
  }
  for (let trial = 0; trial < 10; trial++) {
    element.solve().catch(() => {});
    for (let beat = 0; beat < 20; beat++)
      gaps.push(await timed(() => new Promise((resolve) => setTimeout(resolve))));
    pauses.push(await timed(() => element.pause()));
  }
  return { reached, seeks, pauses, gaps };
}

await withApp(async (open) => {
  const rows = [];
  for (const [method, puzzle] of LONG_RUNS) {
    const { page, element, memory } = await open(
      `#p=${puzzle}&method=${method}&filter=ac3&max-iterations=1000000000`,
    );
    const { reached, seeks, pauses, gaps } = await element.evaluate(timeSeeksAndPauses);
    if (reached !== 1e6) throw new Error(`${method} ended at iteration ${reached}`);
    const { solver, ui, heap } = await memory();
    const side = Math.sqrt(puzzle.length);
    const times = [median(seeks), Math.max(...seeks), Math.max(...pauses), median(gaps)].map(milliseconds);
    rows.push([`\`${method}\`, ${side}×${side}`, ...times, megabytes(solver + ui + heap)]);
    await page.close();
  }
  const header = [
    "run",
    "median seek",
    "slowest seek",
    "slowest pause",
    "page's median delay, flat out",
    "memory",
  ];
  printTable("After a million iterations", header, rows);
});
