import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../support/files.js";

const BELOW_SOLVE = ["core/grid", "core/filter", "core/search", "core/exact"];
const PLAIN_TYPES = [
  "core/solve/options.hpp",
  "core/replay/snapshot.hpp",
  "core/replay/descriptions.hpp",
  "core/search/event.hpp",
  "core/filter/revision.hpp",
];

// What each room may include besides itself. No metaheuristic can reach the exact solver,
// and the interface sees only plain data.
const ALLOWED = {
  "core/base": [],
  "core/grid": [],
  "core/formats": ["core/grid", "core/solve/options.hpp"],
  "core/filter": ["core/grid"],
  "core/search": ["core/grid"],
  "core/exact": ["core/grid", "core/filter", "core/search"],
  "core/solve": BELOW_SOLVE,
  "core/replay": [...BELOW_SOLVE, "core/solve"],
  "core/experiment": [...BELOW_SOLVE, "core/solve", "core/formats"],
  "core/cli": ["core"],
  "web/bridge": [],
  "web/worker": ["web/bridge", ...BELOW_SOLVE, "core/solve", "core/formats", "core/replay"],
  "web/lab": [
    "web/bridge",
    ...BELOW_SOLVE,
    "core/solve",
    "core/formats",
    "core/experiment",
    "core/replay/descriptions.hpp",
  ],
  "web/ui": ["web/bridge", "core/grid", "web/worker/plain.hpp", ...PLAIN_TYPES],
};

const within = (path, place) => path === place || path.startsWith(`${place}/`);

function faultsOf(file, text) {
  const room = Object.keys(ALLOWED).find((name) => within(file, name));
  if (!room) return [`${file} is in no known room`];
  return [...text.matchAll(/^#include ["<]((?:core|web|tests|\.\.)\/.+)[">]/gm)]
    .filter(
      ([, path]) =>
        path.includes("..") || !["core/base", room, ...ALLOWED[room]].some((place) => within(path, place)),
    )
    .map(([, path]) => `${file} includes ${path}`);
}

test("includes point one way", () => {
  const files = ["core", "web"]
    .flatMap((top) => readdirSync(root + top, { recursive: true }).map((name) => `${top}/${name}`))
    .filter((file) => /\.[ch]pp$/.test(file));
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.flatMap((file) => faultsOf(file, readFileSync(root + file, "utf8"))),
    [],
  );
});

test("the check notices a wrong include", () => {
  assert.equal(faultsOf("core/search/x.cpp", '#include "core/exact/check.hpp"').length, 1);
  assert.equal(faultsOf("web/ui/x.cpp", '#include "core/replay/timeline.hpp"').length, 1);
  assert.equal(faultsOf("core/grid/x.cpp", '#include "../search/search.hpp"').length, 1);
});
