import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";
import { built, root } from "../support/files.js";

const USAGE = `${root}tests/bridge/usage.ts`;

/** The lines of usage.ts that tsc refuses, given the types that the build generated for this module. */
function refusedLines(module) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const paths = { "#wasm/sample": [built("wasm", "types", `${module}.ts`)] };
  const program = ts.createProgram([USAGE], { ...options, paths, types: [], lib: ["lib.es2023.d.ts"] });
  const source = program.getSourceFile(USAGE);
  const lines = readFileSync(USAGE, "utf8").split("\n");
  return program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
}

test("a field, command, enumerator or function that C++ renames fails tsc", () => {
  assert.deepEqual(refusedLines("sample"), []);
  const marked = readFileSync(USAGE, "utf8").match(/^.*\/\/ renamed$/gm);
  assert.equal(marked.length, 5);
  assert.deepEqual(refusedLines("renamed"), marked);
});

test("the code that describes types is not shipped", () => {
  const describes = (file) => readFileSync(built("wasm", file), "latin1").includes("export interface");
  assert.ok(describes("variant-solver-printer.wasm"));
  for (const name of ["solver", "ui", "lab"]) assert.ok(!describes(`${name}.wasm`), name);
});
