import { launchChromium } from "../browser/launch.js";
import { serveSite } from "../browser/server.js";

// Notes each WebAssembly memory as it is made or, in a worker that has already started, as it grows.
function watchMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  const { instantiate } = WebAssembly;
  globalThis.memories = new Set();
  WebAssembly.instantiate = async (...values) => {
    const made = await instantiate(...values);
    globalThis.memories.add(
      Object.values(made.instance.exports).find((each) => each instanceof WebAssembly.Memory),
    );
    return made;
  };
  WebAssembly.Memory.prototype.grow = function (pages) {
    globalThis.memories.add(this);
    return grow.call(this, pages);
  };
}
const memoryBytes = () => [...globalThis.memories].reduce((sum, memory) => sum + memory.buffer.byteLength, 0);

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** Calls `use` with a function that opens the app at a fragment, and closes everything afterwards. */
export async function withApp(use) {
  const [browser, site] = await Promise.all([launchChromium(), serveSite()]);
  async function open(fragment) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.addInitScript(watchMemory);
    await page.goto(`${site.url}index.html${fragment}`);
    const element = page.locator("cuckoo-sudoku");
    await element.evaluate((each) => each.ready);
    const [worker] = page.workers();
    await worker.evaluate(watchMemory);
    const devtools = await page.context().newCDPSession(page);
    async function memory() {
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize } = await devtools.send("Runtime.getHeapUsage");
      const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
      const [solver, ui] = await Promise.all([worker.evaluate(memoryBytes), page.evaluate(memoryBytes)]);
      return { heap: usedSize, solver, ui, nodes, listeners: jsEventListeners };
    }
    return { page, element, memory };
  }
  try {
    await use(open);
  } finally {
    await browser.close();
    site.close();
  }
}
