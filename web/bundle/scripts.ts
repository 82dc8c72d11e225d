import { copyFile, readFile, writeFile } from "node:fs/promises";
import { build, type BuildOptions } from "esbuild";
import {
  editorPlugin,
  emscriptenPlugin,
  filesPlugin,
  homePlugin,
  oneFirstPartPlugin,
  type Placement,
  stylesPlugin,
} from "./plugins.ts";

const MODULES = ["solver", "variant-solver", "reader", "ui", "lab"];
const WORKERS = {
  "solver-worker": "web/worker/main.ts",
  "variant-worker": "web/worker/variant-main.ts",
  "lab-worker": "web/lab/worker.ts",
};
const PAGE_SCRIPTS = {
  fallback: "web/loader/fallback.ts",
  "lessons/snippet": "web/element/lesson-snippet.ts",
};
const API = { api: "web/api/index.ts" };
const ELEMENT = "web/element/index.ts";
// A script that holds every file gains nothing from a second, smaller solver.
const ONE_SOLVER = { "solver.wasm": "variant-solver.wasm", "solver-worker.js": "variant-worker.js" };
const IN_PARTS: BuildOptions = { format: "esm", splitting: true, chunkNames: "part-[hash]" };

// The output is ASCII, which is esbuild's default, because a classic script takes its page's encoding.
function bundle(site: string, home: Placement | "standalone", options: BuildOptions) {
  const files = filesPlugin(
    site,
    home === "beside" ? "beside" : "packed",
    home === "standalone" ? ONE_SOLVER : {},
  );
  return build({
    outdir: site,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "error",
    ...options,
    plugins: [
      files,
      homePlugin(home),
      emscriptenPlugin,
      stylesPlugin,
      editorPlugin,
      ...(options.plugins ?? []),
    ],
  });
}

/**
 * One classic script with every file inside it. It is wrapped in a function, whose source gives the script
 * its own text to write into a page. So it must not contain a closing script tag or the start of an HTML
 * comment.
 */
async function buildStandalone(site: string): Promise<void> {
  await bundle(site, "standalone", {
    entryPoints: { "cuckoo-sudoku.standalone": ELEMENT },
    format: "iife",
    banner: { js: "(function cuckooSudokuScript() {" },
    footer: { js: "})();" },
  });
  const path = `${site}/cuckoo-sudoku.standalone.js`;
  await writeFile(path, (await readFile(path, "utf8")).replace(/<(?=\/script|!--)/gi, "\\x3C"));
}

/** Writes every script and WebAssembly module, side by side. */
export async function buildScripts(site: string): Promise<void> {
  await Promise.all(MODULES.map((name) => copyFile(`build/wasm/${name}.wasm`, `${site}/${name}.wasm`)));
  await bundle(site, "beside", { entryPoints: { ...WORKERS, ...PAGE_SCRIPTS }, format: "iife" });
  await Promise.all([
    bundle(site, "beside", { entryPoints: API, format: "esm" }),
    bundle(site, "beside", {
      entryPoints: { "cuckoo-sudoku": ELEMENT },
      ...IN_PARTS,
      plugins: [oneFirstPartPlugin(ELEMENT)],
    }),
    buildStandalone(site),
  ]);
}

/** The package's command, for Node. */
export async function buildCommand(folder: string): Promise<void> {
  await copyFile("build/wasm/command.wasm", `${folder}/command.wasm`);
  const options: BuildOptions = { format: "esm", platform: "node", minify: false };
  await bundle(folder, "beside", {
    entryPoints: { "command-worker": "web/command/worker.ts", "command-hooks": "web/command/hooks.ts" },
    ...options,
  });
  const banner = { js: "#!/usr/bin/env node" };
  await bundle(folder, "beside", { entryPoints: { command: "web/command/main.ts" }, banner, ...options });
}

/**
 * The element and the API with each of the site's files as a module that is imported on demand. Development
 * servers move a package's scripts away from its other files, and some bundlers copy none, but all follow imports.
 */
export async function buildPackedScripts(site: string, outdir: string): Promise<void> {
  await bundle(site, "packed", {
    entryPoints: { ...API, "cuckoo-sudoku": ELEMENT },
    ...IN_PARTS,
    outdir,
    // Emscripten names its .wasm file by this, in code that we never run. A bundler would go looking for the file.
    define: { "import.meta.url": '""' },
  });
}
