// Importing the package where there is no page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { authorProject, recipe } from "../support/author.js";
import { built } from "../support/files.js";

const folder = authorProject(recipe("React"), ["react", "react-dom", "vite"]);

/** A script that leaves anything open never ends, and so meets the timeout. */
const inNode = (script) =>
  execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: folder,
    encoding: "utf8",
    timeout: 120_000,
  });

test("no entry throws, adds a global, listens to the process or leaves anything open", () => {
  const { exports } = JSON.parse(readFileSync(built("package", "package.json"), "utf8"));
  // Every file that some condition leads to, since a bundler for a server may choose any of them.
  const files = Object.values(exports)
    .flatMap((each) => Object.values(each))
    .filter((file) => file.endsWith(".js"));
  assert.ok(files.includes("./packed/cuckoo-sudoku.js"));
  const changes = inNode(`
    const look = () => [...Reflect.ownKeys(globalThis), ...process.eventNames()].map(String);
    const before = look();
    const { CuckooSudokuElement } = await import("cuckoo-sudoku/element");
    for (const file of ${JSON.stringify(files)}) await import("./node_modules/cuckoo-sudoku/" + file);
    await new Promise(setImmediate);
    const open = process.getActiveResourcesInfo().filter((name) => !/Req/.test(name));
    console.log(JSON.stringify([look().filter((name) => !before.includes(name)), open, typeof CuckooSudokuElement]));`);
  assert.deepEqual(JSON.parse(changes), [[], [], "function"]);
});

test("the React recipe renders on a server, whether Vite leaves the package to Node or transforms it", () => {
  const pages = inNode(`
    import { createElement } from "react";
    import { renderToString } from "react-dom/server";
    import { createServer } from "vite";
    for (const noExternal of [[], ["cuckoo-sudoku"]]) {
      const vite = await createServer({ logLevel: "error", server: { middlewareMode: true, ws: false }, ssr: { noExternal } });
      console.log(renderToString(createElement((await vite.ssrLoadModule("/App.tsx")).default)));
      await vite.close();
    }`);
  const tag = '<cuckoo-sudoku view="figure" puzzle="Hard a" step="5"></cuckoo-sudoku>';
  assert.deepEqual(pages.match(/<cuckoo-sudoku.*<\/cuckoo-sudoku>/g), [tag, tag]);
});
