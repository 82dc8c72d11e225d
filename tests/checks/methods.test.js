// A method can be read, changed or removed alone only while nothing else in core/search depends on it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { root } from "../support/files.js";

const ROOM = "core/search";

/** The method that a path belongs to: its file or folder in methods/. Undefined for shared code. */
const methodOf = (path) => /^core\/search\/methods\/([^/.]+)/.exec(path)?.[1];

function faultsOf(file, text) {
  const own = methodOf(file);
  return [...text.matchAll(/^#include (?:"|<(?=core\/))(.+?)[">]/gm)]
    .map(([, path]) => posix.join(path.startsWith("core/") ? "" : posix.dirname(file), path))
    .filter((path) => (path === `${ROOM}/methods.hpp` ? !own : methodOf(path) && methodOf(path) !== own))
    .map((path) => `${file} includes ${path}`);
}

test("no method includes another, and no shared code includes a method", () => {
  const files = readdirSync(root + ROOM, { recursive: true })
    .map((name) => `${ROOM}/${name}`)
    .filter((file) => /\.[ch]pp$/.test(file));
  for (const folder of ["rows", "boxes", "partial", "methods"]) {
    assert.ok(
      files.some((file) => file.startsWith(`${ROOM}/${folder}/`)),
      folder,
    );
  }
  assert.deepEqual(
    files.flatMap((file) => faultsOf(file, readFileSync(`${root}${file}`, "utf8"))),
    [],
  );
});

test("the check tells a wrong include from a right one", () => {
  for (const [file, path, faults] of [
    ["methods/ants/ants.cpp", "core/search/methods/cuckoo/focus.hpp", 1],
    ["methods/bees.cpp", "core/search/methods/swarm.cpp", 1],
    ["methods/ants/ants.cpp", "../cuckoo/focus.hpp", 1],
    ["rows/pmx.hpp", "core/search/methods/cuckoo/focus.hpp", 1],
    ["boxes/box_grid.cpp", "core/search/methods.hpp", 1],
    ["partial/refill.cpp", "core/search/methods/ants/pheromone.hpp", 1],
    ["methods/ants/ants.cpp", "core/search/methods/ants/pheromone.hpp", 0],
    ["methods/bees.cpp", "core/search/methods.hpp", 0],
    ["methods/bees.cpp", "core/search/rows/pmx.hpp", 0],
  ]) {
    assert.equal(faultsOf(`${ROOM}/${file}`, `#include "${path}"`).length, faults, `${file}: ${path}`);
  }
});
