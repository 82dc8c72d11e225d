// What an author's bundler does to the API, and to the addresses in links and snippets.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { authorProject } from "../support/author.js";
import { paperPuzzles } from "../support/files.js";
import { assertSolves } from "../support/sudoku.js";
import { call, CLIPBOARD } from "./actions.js";
import { newPage, SMALL, stateOf } from "./harness.js";
import { anotherSite, assertPastes, copyLink, embed, visit } from "./pasting.js";

const hardA = paperPuzzles["Hard a"];
const FILES = {
  "index.html": `<!doctype html><link rel="icon" href="data:,">
    <cuckoo-sudoku puzzle="Hard a" seed="7"></cuckoo-sudoku><output></output><script type="module" src="main.js"></script>`,
  "main.js": `import { createSolver } from "cuckoo-sudoku";
    import "cuckoo-sudoku/element";
    createSolver().then((solver) => solver.solve("${hardA}")).then(({ solution }) => (document.querySelector("output").value = solution));`,
};
const folder = authorProject(FILES);

const server = await vite.createServer({
  root: folder,
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const [development] = server.resolvedUrls.local;
after(() => server.close());

/** The element and the API start; a copied link and a copied snippet open on the state that was copied. */
async function assertShares(t, address) {
  const page = await newPage(t, CLIPBOARD);
  await visit(page, address);
  assertSolves(await page.locator("body > output:not(:empty)").textContent(), hardA);
  await call(page, "seek", 12);
  const state = await stateOf(page);
  const link = await copyLink(page);
  const copied = await embed(page);
  await visit(page, link);
  assert.deepEqual(await stateOf(page), state);
  await assertPastes(t, copied, state);
  return copied;
}

test("under Vite's development server it starts, and its link and snippet open on its state", async (t) => {
  await assertShares(t, development);
});

test("in a site that Vite has built, the link, the snippet and the frame open on its state", async (t) => {
  // The development server has set this for the whole process, and a build would keep it.
  process.env.NODE_ENV = "production";
  await vite.build({ root: folder, base: "./", logLevel: "error" });
  const site = await anotherSite(t, { folder: join(folder, "dist") });
  const { snippet, frame } = await assertShares(t, site.url);
  assert.ok(frame && snippet.length < 10_000);
});

test("it starts from a bundler that copies no files, such as esbuild", async (t) => {
  const outdir = join(folder, "by-esbuild");
  await esbuild.build({
    entryPoints: [join(folder, "main.js")],
    bundle: true,
    format: "esm",
    splitting: true,
    outdir,
  });
  const site = await anotherSite(t, { folder: outdir });
  site.pages.set("index.html", FILES["index.html"]);
  const page = await newPage(t, SMALL);
  await visit(page, site.url);
  assertSolves((await call(page, "solve")).solution, hardA);
});
