// The packed package, in an author's project.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { built, paperPuzzles, root } from "../support/files.js";
import { assertSolves } from "../support/sudoku.js";
import { call, CLIPBOARD } from "./actions.js";
import { newPage, SMALL, stateOf, untilState } from "./harness.js";
import { anotherSite, assertPastes, copyLink, embed, visit } from "./pasting.js";

const hardA = paperPuzzles["Hard a"];
const ELEMENT = '<cuckoo-sudoku puzzle="Hard a" seed="7"></cuckoo-sudoku><output></output>';
const pageOf = (script, body = '<div id="app"></div>') =>
  `<!doctype html><link rel="icon" href="data:,">${body}<script type="module" src="${script}"></script>`;

// With "?late", the element is defined only after the framework has made it.
const withElement = (render) => `const late = location.search === "?late";
  if (!late) await import("cuckoo-sudoku/element");
  ${render};
  globalThis.show(5);
  if (late) await import("cuckoo-sudoku/element");`;

const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "index.html": pageOf("main.js", ELEMENT),
  "main.js": `import { createSolver } from "cuckoo-sudoku";
    import "cuckoo-sudoku/element";
    createSolver().then((solver) => solver.solve("${hardA}")).then(({ solution }) => (document.querySelector("output").value = solution));`,
  "React.html": pageOf("react.jsx"),
  "react.jsx": `import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    ${withElement(`const app = createRoot(document.getElementById("app"));
      globalThis.show = (step) => flushSync(() => app.render(<cuckoo-sudoku puzzle="Hard a" step={step} maxIterations={20} autoplay={false} />))`)}`,
  "Vue.html": pageOf("vue.js"),
  "vue.js": `import { h, render } from "vue";
    ${withElement(`globalThis.show = (step) =>
      render(h("cuckoo-sudoku", { puzzle: "Hard a", step, maxIterations: 20, autoplay: false }), document.getElementById("app"))`)}`,
};

const folder = mkdtempSync(join(tmpdir(), "cuckoo-author-"));
const run = (program, ...values) => execFileSync(program, values, { cwd: folder, encoding: "utf8" }).trim();
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
mkdirSync(join(folder, "node_modules/cuckoo-sudoku"), { recursive: true });
run(
  "tar",
  "-xzf",
  run("npm", "pack", "--silent", built("package")),
  "-C",
  "node_modules/cuckoo-sudoku",
  "--strip-components=1",
);
for (const name of ["react", "react-dom", "vue"])
  symlinkSync(`${root}node_modules/${name}`, join(folder, "node_modules", name));

const server = await vite.createServer({
  root: folder,
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const [development] = server.resolvedUrls.local;
after(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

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

for (const framework of ["React", "Vue"]) {
  test(`in ${framework}, step={5} opens on step 5 and step() still steps, whenever the element is defined`, async (t) => {
    const page = await newPage(t, SMALL);
    for (const query of ["", "?late"]) {
      await visit(page, `${development}${framework}.html${query}`);
      const { iteration, status } = await stateOf(page);
      assert.deepEqual([iteration, status], [5, "paused"], query);
      await page.evaluate(() => globalThis.show(9));
      await untilState(page, (state) => state.iteration === 9);
      await call(page, "step", 2);
      assert.equal((await stateOf(page)).iteration, 11);
      assert.equal((await call(page, "solve")).iterations, 20);
    }
  });
}

test("in a site that Vite has built, the link, the snippet and the frame open on its state", async (t) => {
  // The development server has set this for the whole process, and a build would keep it.
  process.env.NODE_ENV = "production";
  await vite.build({ root: folder, base: "./", logLevel: "error" });
  const site = await anotherSite(t, { folder: join(folder, "dist") });
  const { snippet, frame } = await assertShares(t, site.url);
  assert.ok(frame && snippet.length < 500);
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
