import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { root } from "../support/files.js";

const BASE = ["core/base", "core/grid"];
const SOLVE = [
  ...BASE,
  "core/network",
  "core/techniques",
  "core/filter",
  "core/search",
  "core/exact",
  "core/solve",
];
// Headers that hold only data. Including one links nothing of its room.
const OPTIONS = "core/solve/options.hpp";
const PLAIN_DATA = [
  OPTIONS,
  "core/formats/link.hpp",
  "core/solve/used_candidates.hpp",
  "core/replay/plain_puzzle.hpp",
  "core/replay/snapshot.hpp",
  "core/replay/descriptions.hpp",
  "core/search/event.hpp",
  "core/filter/revision.hpp",
  "core/techniques/step.hpp",
  "core/exercise/exercise.hpp",
];
const WORKER = ["web/bridge", "web/loader", "web/script", "web/worker"];

// What each room may include or import besides itself. A file belongs to the innermost room that holds it.
// No metaheuristic can reach the exact solver, and the interface sees only plain data.
const ALLOWED = {
  "core/base": [],
  "core/grid": ["core/base"],
  "core/variants": BASE,
  "core/network": BASE,
  "core/formats": [...BASE, "core/variants", OPTIONS],
  "core/techniques": BASE,
  "core/play": [...BASE, "core/techniques/step.hpp"],
  "core/filter": [...BASE, "core/techniques"],
  "core/search": [...BASE, "core/network"],
  "core/exact": [...BASE, "core/variants", "core/network", "core/techniques", "core/filter", "core/search"],
  "core/solve": SOLVE,
  "core/replay": [...SOLVE, "core/variants"],
  "core/exercise": [...SOLVE, "core/replay"],
  "core/picture": [...SOLVE, "core/replay", "core/exercise", "core/formats", "core/play", "core/variants"],
  "core/experiment": [...SOLVE, "core/formats", "core/variants"],
  "core/script": [...SOLVE, "core/formats/link.hpp"],
  "core/cli": [...SOLVE, "core/formats", "core/replay", "core/picture", "core/experiment"],
  "web/bridge": ["core/base"],
  "web/loader": [],
  "web/dom": [],
  "web/script": [...SOLVE, "core/script", "web/bridge", "web/loader"],
  "web/command": ["core/cli", "web/loader", "web/script"],
  "web/editor": ["web/dom", "web/script"],
  "web/worker": [
    ...SOLVE,
    "core/formats",
    "core/replay",
    "core/exercise",
    "core/picture",
    "core/variants",
    "web/bridge",
    "web/loader",
    "web/script",
  ],
  "web/api": WORKER,
  "web/lab": [
    ...SOLVE,
    "core/formats",
    "core/experiment",
    "core/variants",
    "core/replay/describe.hpp",
    ...WORKER,
    "web/dom",
  ],
  "web/ui": [
    ...BASE,
    ...PLAIN_DATA,
    "core/play",
    "core/variants",
    "core/picture/scene.hpp",
    "core/picture/clues/artwork.hpp",
    "core/picture/clues/pen.hpp",
    "web/bridge",
  ],
  "web/element/app": [...WORKER, "web/api", "web/ui"],
  "web/element": [...WORKER, "web/api", "web/ui", "web/dom", "web/editor", "web/element/app"],
  "web/bundle": [],
};
// Only by import() or `import type`, which keep the lab out of the first download.
const ON_DEMAND = { "web/element": ["web/lab"] };
// The generated types of a module count as part of the room that they are generated from.
const GENERATED = {
  "#wasm/solver": "web/worker",
  "#wasm/reader": "web/worker",
  "#wasm/lab": "web/lab",
  "#wasm/script": "web/script",
  "#wasm/command": "web/command",
  "#wasm/ui": "web/ui",
};

// Nearly every name in the lab's module is from core/experiment, so its namespace lies inside that one.
const NAMESPACES = { lab: "experiment::lab" };

const roomOf = (path) =>
  Object.keys(ALLOWED)
    .filter((room) => `${path}/`.startsWith(`${room}/`))
    .sort((one, other) => other.length - one.length)[0];

/** The paths in core, web and tests that a file uses, each with whether it is loaded on demand. */
function dependenciesOf(file, text) {
  const isCpp = /\.[ch]pp$/.test(file);
  const names = isCpp
    ? [...text.matchAll(/^\s*#\s*include\s*["<](.+?)[">]/gm)].map((match) => ({ fileName: match[1] }))
    : ts.preProcessFile(text).importedFiles;
  return names
    .map(({ fileName, pos }) => ({
      path:
        fileName[0] === "." ? posix.join(posix.dirname(file), fileName) : (GENERATED[fileName] ?? fileName),
      onDemand: !isCpp && /(import\(|import type [^;]*)$/.test(text.slice(0, pos)),
    }))
    .map(({ path, onDemand }) => ({ path: posix.normalize(path), onDemand }))
    .filter(({ path }) => /^(core|web|tests)\//.test(path));
}

function wrongDependencies(file, text) {
  const room = roomOf(file);
  if (!room) return [`${file} is in no known room`];
  return dependenciesOf(file, text)
    .filter(({ path, onDemand }) => {
      const allowed = [room, ...ALLOWED[room], ...((onDemand && ON_DEMAND[room]) || [])];
      return !allowed.includes(path) && !allowed.includes(roomOf(path));
    })
    .map(({ path }) => `${file} uses ${path}`);
}

/** The first line of C++ that is outside its room's namespace. This relies on clang-format's layout. */
function codeOutsideNamespace(file, text) {
  const room = file.split("/")[1];
  const name = `sudoku::(inline )?${NAMESPACES[room] ?? room}(::\\w+)*`;
  const line = text
    .replace(new RegExp(`^namespace (${name}) \\{$[^]*?^\\}  // namespace \\1$`, "gm"), "")
    .replace(/^(int main\(.*\{$[^]*?^\}|extern "C" .*;|#(.*\\\n)*.*|\/\/.*)$/gm, "")
    .trim()
    .split("\n")[0];
  return line ? [`${file}: ${line}`] : [];
}

function faultsInSources(pattern, check) {
  const files = ["core", "web"]
    .flatMap((top) => readdirSync(root + top, { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => pattern.test(file));
  assert.ok(files.length > 40);
  return files.flatMap((file) => check(file, readFileSync(root + file, "utf8")));
}

test("includes and imports keep to the table", () => {
  assert.deepEqual(faultsInSources(/\.[ch]pp$/, wrongDependencies), []);
  assert.deepEqual(faultsInSources(/\.[jt]s$/, wrongDependencies), []);
});

test("the table points one way", () => {
  const visit = (room, path) => {
    assert.ok(!path.includes(room), [...path, room].join(" → "));
    const used = [...ALLOWED[room], ...(ON_DEMAND[room] ?? [])].map(roomOf);
    for (const next of new Set(used)) if (next !== room) visit(next, [...path, room]);
  };
  for (const room of Object.keys(ALLOWED)) visit(room, []);
});

test("each room's code is in its room's namespace", () => {
  assert.deepEqual(faultsInSources(/\.[ch]pp$/, codeOutsideNamespace), []);
});

test("only Dear ImGui's public interface is used", () => {
  // What is private is in its own header, or has a name that starts with an underscore.
  const uses = (file, text) => text.match(/imgui_internal\.h|(?:\.|->)_[A-Z]\w+/g) ?? [];
  assert.deepEqual(faultsInSources(/\.[ch]pp$/, uses), []);
  assert.equal(uses("", "#include <imgui_internal.h>\nlist->_ResetForNewFrame();").length, 2);
});

test("the check notices a wrong include", () => {
  assert.equal(wrongDependencies("core/search/x.cpp", '#include "core/exact/check.hpp"').length, 1);
  assert.equal(wrongDependencies("web/ui/x.cpp", '#include "core/replay/timeline.hpp"').length, 1);
  assert.equal(wrongDependencies("core/grid/x.cpp", '#include "../search/search.hpp"').length, 1);
});

test("the check notices a wrong import", () => {
  for (const [file, text, faults] of [
    ["web/worker/x.ts", 'import type {\n  Status,\n} from "../api/types.ts";', 1],
    ["web/lab/x.ts", 'export * from "../element/frame.ts";', 1],
    ["web/dom/x.ts", 'import type { Snapshot } from "#wasm/solver";', 1],
    ["web/element/app/x.ts", 'import "../canvas/view.ts";', 1],
    ["web/element/x.ts", 'import { openLab } from "../lab/main.ts";', 1],
    ["web/element/x.ts", 'import type { LabHost } from "../lab/host.ts";', 0],
    ["web/element/x.ts", 'import type { A } from "./a.ts";\nimport { b } from "../lab/b.ts";', 1],
    ["web/element/x.ts", 'await import("../lab/main.ts");', 0],
    ["web/api/x.ts", 'await import("../lab/main.ts");', 1],
  ]) {
    assert.equal(wrongDependencies(file, text).length, faults, `${file}: ${text}`);
  }
});

test("the check notices code in another namespace, or in none", () => {
  const inside = (name) => `namespace ${name} {\nstruct Node {};\n}  // namespace ${name}\n`;
  assert.deepEqual(codeOutsideNamespace("core/exact/x.hpp", inside("sudoku::exact")), []);
  for (const text of [inside("sudoku"), inside("sudoku::search"), `${inside("sudoku::exact")}struct Row;`]) {
    assert.equal(codeOutsideNamespace("core/exact/x.hpp", text).length, 1, text);
  }
});
