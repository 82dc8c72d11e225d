import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { built, paperPuzzles, root } from "../support/files.js";
import { example } from "../support/scripts.js";
import { assertSolves } from "../support/sudoku.js";
import { call } from "./actions.js";
import { newPage } from "./harness.js";
import { serveSite } from "./server.js";

const hardA = paperPuzzles["Hard a"];

const FILES = {
  "package.json": '{ "private": true, "type": "module" }',
  "hard.txt": hardA,
  "my-method.js": example("mutation"),
  "in-node.js": `import { createSolver } from "cuckoo-sudoku";
    import "cuckoo-sudoku/element";
    const solver = await createSolver();
    console.log((await solver.solve("${hardA}", { method: "cuckoo", seed: 7 })).solution);
    solver.dispose();`,
  "index.html": `<!doctype html><script type="module" src="main.ts"></script><cuckoo-sudoku puzzle="${hardA}"></cuckoo-sudoku><output></output>`,
  "main.ts": `import { createSolver, type SolveResult } from "cuckoo-sudoku";
    import "cuckoo-sudoku/element";
    const result: SolveResult = await (await createSolver()).solve("${hardA}");
    document.querySelector("output")!.value = result.solution ?? "";
    document.querySelector("cuckoo-sudoku")!.addEventListener("finish", (event) => event.detail.iterations.toFixed());
    // @ts-expect-error: the declarations know the methods
    export const wrong = () => createSolver().then((solver) => solver.solve("", { method: "magic" }));`,
};

const SOURCES = {
  "npm pack": (run) => `./${run("npm", "pack", "--silent", built("package")).trim()}`,
  "a local git URL": () => `git+${pathToFileURL(root.slice(0, -1))}`,
};

for (const [source, locate] of Object.entries(SOURCES)) {
  test(`installed from ${source}, the package solves in Node, by its command and in a Vite-built page`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), "cuckoo-author-"));
    t.after(() => rmSync(folder, { recursive: true }));
    // An install from git builds the package again. The linker's last passes would double the time for that.
    const env = { ...process.env, LDFLAGS: "-O1" };
    const run = (program, ...values) => execFileSync(program, values, { cwd: folder, env, encoding: "utf8" });
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
    run("npm", "install", "--no-audit", "--prefer-offline", "--loglevel=error", locate(run));

    assertSolves(run(process.execPath, "in-node.js").trim(), hardA);
    const command = ["solve", "hard.txt", "--method", "./my-method.js"];
    assertSolves(run("npx", "--no-install", "cuckoo-sudoku", ...command).trim(), hardA);
    const strictly = ["--noEmit", "--strict", "--target", "es2022", "--module", "nodenext"];
    assert.equal(run(`${root}node_modules/.bin/tsc`, ...strictly, "main.ts"), "");

    await build({ root: folder, base: "./", logLevel: "error" });
    const site = await serveSite({ folder: join(folder, "dist") });
    t.after(() => site.close());
    const page = await newPage(t);
    await page.goto(site.url);
    assertSolves(await page.locator("body > output:not(:empty)").textContent(), hardA);
    assertSolves((await call(page, "solve")).solution, hardA);
  });
}
