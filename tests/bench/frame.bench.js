// The interface's CPU time a frame in Chromium, while a run plays: reading the state, building the panels,
// issuing the GL calls, and updating and laying out the DOM mirror.
import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";
import { paperPuzzles } from "../support/files.js";
import { mean, printTable } from "./harness.js";

const WARM_UP_FRAMES = 15;
const FRAMES = 100;
const EVERY_PANEL = "grid,population,cost,filter,search,parameters,race";

// A valid grid of any square size, with two cells in five kept.
function patternPuzzle(box) {
  const side = box * box;
  return Array.from({ length: side * side }, (_, cell) => {
    const [row, column] = [Math.floor(cell / side), cell % side];
    const value = (box * (row % box) + Math.floor(row / box) + column) % side;
    return (Math.imul(cell + 1, 2654435761) >>> 16) % 5 < 2 ? "123456789ABCDEFGHIJKLMNOP"[value] : ".";
  }).join("");
}

// Runs in the page, and marks the trace. Without a GPU, the copy to the element's canvas goes through memory,
// so it is timed apart.
function markFrames() {
  globalThis.framesDrawn = 0;
  const { fenceSync } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.fenceSync = function (...parts) {
    ++globalThis.framesDrawn;
    return fenceSync.apply(this, parts);
  };
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...parts) {
    console.timeStamp("copy");
    drawImage.apply(this, parts);
    console.timeStamp("copied");
  };
  const request = requestAnimationFrame;
  globalThis.requestAnimationFrame = (callback) =>
    request((time) => {
      const before = globalThis.framesDrawn;
      console.timeStamp("start");
      callback(time);
      if (globalThis.framesDrawn === before) return;

      document.querySelector("cuckoo-sudoku").shadowRoot.querySelector(".mirror").getBoundingClientRect();
      console.timeStamp("end");
    });
}

// In milliseconds of the page thread's own CPU time, so that other work on the machine does not count.
function framesIn(trace) {
  const marks = trace.traceEvents.filter((event) => event.name === "TimeStamp").sort((a, b) => a.ts - b.ts);
  const frames = [];
  const copies = [];
  let at = {};
  for (const { args, tts } of marks) {
    const mark = args.data.message;
    if (mark === "start") at = { copy: 0, copied: 0 };
    at[mark] = tts / 1000;
    if (mark === "copied") copies.push(at.copied - at.copy);
    if (mark === "end" && at.start) frames.push(at.end - at.start - (at.copied - at.copy));
  }
  return { frames: frames.sort((a, b) => a - b), copies: copies.filter(Number.isFinite) };
}

const browser = await launchChromium();
const site = await serveSite();

async function measure(name, puzzle, settings, target) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(markFrames);
  await page.goto(`${site.url}index.html#p=${puzzle}&method=cuckoo-literal&speed=30&${settings}`);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  const untilFrames = (count) =>
    page.waitForFunction((least) => globalThis.framesDrawn >= least, count, {
      polling: 200,
      timeout: 60_000,
    });
  await untilFrames(WARM_UP_FRAMES);
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await untilFrames((await page.evaluate(() => globalThis.framesDrawn)) + FRAMES);
  const { frames, copies } = framesIn(JSON.parse(await browser.stopTracing()));
  await page.close();
  const times = [mean(frames), frames[Math.floor(frames.length * 0.95)], mean(copies)];
  const [average, tail, copy] = times.map((time) => `${time.toFixed(1)} ms`);
  return [name, average, tail, `${target} ms`, copy];
}

const [small, large] = [paperPuzzles["Hard a"], patternPuzzle(5)];
printTable(
  "Interface time a frame, at 1280×800",
  ["scene", "CPU, mean", "CPU, 95th percentile", "its target", "copy to the page"],
  [
    await measure("9×9, first screen", small, "", 4),
    await measure("9×9, every panel", small, `panels=${EVERY_PANEL}`, 4),
    await measure("9×9, search by operator", small, "panels=grid,population,search&grain=operator", 4),
    await measure("25×25, first screen", large, "", 8),
    await measure("25×25, filter by revision", large, "panels=grid,filter&revision=0&grain=revision", 8),
    await measure("25×25, 200 nests", large, "nests=200", 8),
  ],
);
await browser.close();
site.close();
