import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { built } from "../support/files.js";

// Built from tests/bridge/sample.cpp. Like the product's modules, it expects a browser.
globalThis.window = globalThis;
const { default: factory } = await import(pathToFileURL(built("wasm", "sample.js")));
const module = await factory({ wasmBinary: readFileSync(built("wasm", "sample.wasm")) });

const STATE = {
  playing: false,
  count: Number.MAX_SAFE_INTEGER,
  title: "r1c1 ≠ r1c3",
  pace: "flat-out",
  best: { laidIn: 4 },
  values: Uint8Array.of(1, 2, 255),
  point: Float32Array.of(0.5, -2),
  commands: [{ type: "play" }, { type: "pause" }, { type: "setSpeed", speed: 1.5 }],
  parameters: Object.assign(Object.create(null), { nests: 20, ["__proto__"]: 1 }),
};

test("every kind of value comes back as it was sent", () => {
  assert.deepEqual(module.echo(STATE), STATE);
  assert.equal(module.echo({ ...STATE, best: null }).best, null);
});

test("what is missing or unknown keeps its default", () => {
  const { playing, pace, best } = module.echo({ pace: "sideways", best: {} });
  assert.deepEqual({ playing, pace, best }, { playing: true, pace: "slow", best: { laidIn: -1 } });
});

test("a partial struct replaces only the fields that were sent", () => {
  const store = module.openStore(false);
  store.update(STATE);
  store.update({ best: null, commands: [], title: undefined });
  assert.deepEqual(store.state(), { ...STATE, best: null, commands: [] });
  store.delete();
});

test("objects are destroyed, after an error too", () => {
  const store = module.openStore(false);
  assert.deepEqual(module.openStore(true), new Error("Refused."));
  assert.equal(module.countStores(), 1);
  store.delete();
  assert.equal(module.countStores(), 0);
});
