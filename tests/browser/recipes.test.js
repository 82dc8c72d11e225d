// The recipes of docs/reference/recipes.md, line for line, with the packed package and each tool's own command.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { promisify, stripVTControlCharacters } from "node:util";
import { authorProject, recipe } from "../support/author.js";
import { paperPuzzles, root } from "../support/files.js";
import { press } from "./actions.js";
import { eventually, newPage, ready, stateOf, untilState } from "./harness.js";
import { anotherSite } from "./pasting.js";
import { coloursAt } from "./pixels.js";
import { cell } from "./ui.js";

const VITE = join(root, "node_modules/vite/bin/vite.js");
const VITEPRESS = join(root, "node_modules/vitepress/bin/vitepress.js");
const SCREEN = { viewport: { width: 400, height: 700 } };

const node = (folder, ...words) =>
  promisify(execFile)(process.execPath, words, { cwd: folder, timeout: 240_000 });

/** Starts a development server, which takes the first free port from its usual one, and gives its address. */
async function develop(t, folder, ...words) {
  const server = spawn(process.execPath, [...words, "--host", "127.0.0.1"], { cwd: folder });
  const ended = once(server, "exit");
  t.after(() => (server.kill(), ended));
  let said = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (said += text));
  const address = /http:\/\/127\.0\.0\.1:\d+\//;
  const read = () => stripVTControlCharacters(said);
  return address.exec(await eventually(read, (text) => address.test(text), 120))[0];
}

async function publish(t, folder, output, ...words) {
  await node(folder, ...words);
  return (await anotherSite(t, { folder: join(folder, output) })).url;
}

const UNDER_VITE = {
  "under Vite's development server": (t, folder) => develop(t, folder, VITE),
  "built by Vite": (t, folder) => publish(t, folder, "dist", VITE, "build", "--base", "./"),
};
const STATIC_TOO = {
  "on a static server": async (t, folder) => (await anotherSite(t, { folder })).url,
  ...UNDER_VITE,
};

// The browser's remarks on drawing without a graphics card, and on this test's own reading of pixels.
const NOT_OURS = /GL Driver|swiftshader|willReadFrequently/i;

/** Opens and checks a page, which must log no error or warning, as a framework does when hydration differs. */
async function assertQuiet(t, address, check) {
  const page = await newPage(t, SCREEN);
  const logged = [];
  page.on("console", (message) => {
    const ours = !message.location().url.endsWith("favicon.ico") && !NOT_OURS.test(message.text());
    if (ours && ["error", "warning"].includes(message.type())) logged.push(message.text());
  });
  // A development server prepares its dependencies during the first visit.
  await page.goto(address, { timeout: 120_000 });
  await check(page, t);
  assert.deepEqual(logged, []);
}

async function assertDraws(page) {
  await page.locator("cuckoo-sudoku:defined").waitFor();
  await ready(page);
  assert.equal((await stateOf(page)).puzzle, paperPuzzles["Hard a"]);
  const grid = page.getByRole("grid", { name: "Sudoku grid" });
  await eventually(
    () => coloursAt(grid),
    (colours) => colours > 20,
  );
  assert.ok((await grid.boundingBox()).width > 200);
  assert.equal(await page.locator("cuckoo-sudoku .notice").count(), 0);
}

async function assertShowsRevision(page) {
  await assertDraws(page);
  assert.match(await cell(page, "r1c3").getAttribute("aria-label"), /struck 3$/);
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
}

async function assertConverses(page) {
  await assertDraws(page);
  assert.equal((await stateOf(page)).iteration, 5);
  await cell(page, "r1c6").click();
  await page.getByText("Chosen cell: 5").waitFor();
  await press(page, "Ten more");
  await untilState(page, ({ iteration }) => iteration === 15);
}

// What `npm create vite` puts around a component.
const scaffold = (script) => ({
  "index.html":
    '<!doctype html><title>App</title><div id="app"></div><script type="module" src="main.jsx"></script>',
  "main.jsx": script,
});

const RECIPES = {
  "Plain HTML": { ways: STATIC_TOO, check: assertShowsRevision },
  Vite: { ways: UNDER_VITE, check: assertShowsRevision },
  React: {
    ways: UNDER_VITE,
    check: assertConverses,
    dependencies: ["react", "react-dom"],
    files: scaffold(`import { StrictMode } from "react";
      import { createRoot } from "react-dom/client";
      import App from "./App.tsx";
      createRoot(document.getElementById("app")).render(<StrictMode><App /></StrictMode>);`),
  },
  Vue: {
    ways: UNDER_VITE,
    check: assertConverses,
    dependencies: ["vue", "@vitejs/plugin-vue"],
    files: scaffold(`import { createApp } from "vue";
      import App from "./App.vue";
      createApp(App).mount("#app");`),
  },
  Markdown: {
    ways: STATIC_TOO,
    dependencies: ["markdown-it"],
    prepare: (folder) => node(folder, "build.mjs"),
    async check(page, t) {
      await assertShowsRevision(page);
      assert.equal(await page.locator("body > cuckoo-sudoku > img").count(), 1);
      const plain = await newPage(t, { javaScriptEnabled: false });
      await plain.goto(page.url());
      const { width, height } = await plain.getByAltText("The grid after three revisions").boundingBox();
      assert.deepEqual([width, height], [320, 320]);
    },
  },
};

for (const [heading, { ways, check, dependencies, files, prepare }] of Object.entries(RECIPES)) {
  for (const [way, serve] of Object.entries(ways)) {
    test(`${heading}, ${way}`, async (t) => {
      const folder = authorProject({ ...files, ...recipe(heading) }, dependencies);
      await prepare?.(folder);
      await assertQuiet(t, await serve(t, folder), check);
    });
  }
}

const IN_VITEPRESS = {
  // It learns of the theme's imports only during the first visit, and may then reload the page.
  async "under its development server"(t, folder) {
    const address = await develop(t, folder, VITEPRESS, "dev");
    const first = await newPage(t, SCREEN);
    await first.goto(address, { timeout: 120_000 });
    await first.getByRole("grid").waitFor({ timeout: 120_000 });
    await first.close();
    return address;
  },
  // Our test server has every site under this path.
  built: (t, folder) =>
    publish(t, folder, ".vitepress/dist", VITEPRESS, "build", "--base", "/some/sub-path/"),
};

/** The red, green and blue of a cell, beside its value. */
const colourOf = (locator) =>
  locator.evaluate((element) => {
    const canvas = element.getRootNode().querySelector("canvas");
    const [whole, part] = [canvas.getBoundingClientRect(), element.getBoundingClientRect()];
    const [x, y] = [part.x - whole.x + 5, part.y - whole.y + part.height / 2].map(
      (length) => (length * canvas.width) / whole.width,
    );
    return [...canvas.getContext("2d").getImageData(x, y, 1, 1).data.slice(0, 3)];
  });

async function assertBelongsToSite(page) {
  await assertShowsRevision(page);

  // A given's cell has the colour of --vp-c-bg-soft, in each of the site's themes.
  const hasColour = (wanted) =>
    eventually(
      () => colourOf(cell(page, "r9c1")),
      (drawn) => drawn.every((level, index) => Math.abs(level - wanted[index]) <= 1),
    );
  await hasColour([0xf6, 0xf6, 0xf7]);
  await page.locator(".VPSwitchAppearance").first().dispatchEvent("click");
  await hasColour([0x20, 0x21, 0x27]);

  await page.evaluate(() => (globalThis.sameDocument = true));
  await page.getByRole("link", { name: "Onward" }).click();
  await page.getByRole("link", { name: "Return", exact: true }).click();
  await assertShowsRevision(page);
  assert.ok(await page.evaluate(() => globalThis.sameDocument));
}

for (const [way, serve] of Object.entries(IN_VITEPRESS)) {
  test(`VitePress, ${way}: the figure has the site's colours, and outlives navigation`, async (t) => {
    const files = { ...recipe("VitePress"), "other.md": "# Other\n\n[Return](./index.md)\n" };
    files["index.md"] += "\n[Onward](./other.md)\n";
    await assertQuiet(t, await serve(t, authorProject(files, ["vitepress", "vue"])), assertBelongsToSite);
  });
}
