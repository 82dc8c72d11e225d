// The frame (frame.ts) keeps a script from the page and the network. This keeps it from the solver in its own
// worker: it can neither post a message in the solver's name, nor alter a built-in that the solver calls.
import { EGG_CLASS } from "../egg.ts";

const KEPT = `Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date Error Float32Array
  Float64Array Infinity Int16Array Int32Array Int8Array Iterator JSON Map Math NaN Number Object Promise RangeError Reflect
  ReferenceError RegExp Set String Symbol SyntaxError TypeError Uint16Array Uint32Array Uint8Array Uint8ClampedArray
  WeakMap WeakSet console isFinite isNaN parseFloat parseInt undefined`.split(/\s+/);

function refuseRandom(): never {
  throw new Error("With Math.random() the script does not replay the same way. Use search.random().");
}

/** Freezes these values, and all that can be reached from them. */
function freezeDeeply(roots: unknown[]): void {
  const met = new Set(roots);
  for (const value of met) {
    if (Object(value) !== value) continue;
    Object.freeze(value);
    met.add(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value as object)) {
      const parts = Object.getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
      met.add(parts.value).add(parts.get).add(parts.set);
    }
  }
}

/** Leaves only the language's own globals and these extra ones, all frozen. It cannot be undone. */
export function lockDown(extra: Record<string, unknown>): void {
  const scope = globalThis as unknown as Record<string, unknown>;
  const globals = {
    ...Object.fromEntries(KEPT.map((name) => [name, scope[name]])),
    // The solver itself still needs these two.
    performance: { now: performance.now.bind(performance) },
    WebAssembly: { RuntimeError: WebAssembly.RuntimeError },
    ...extra,
  };
  Math.random = refuseRandom;
  // For a moment there are no globals at all, so these are taken first.
  const { defineProperty, deleteProperty, getPrototypeOf, ownKeys } = Reflect;
  const [root, kept] = [Object.prototype, Object.entries({ ...globals, globalThis: scope })];
  for (let holder: object = scope; holder !== root; holder = getPrototypeOf(holder)!) {
    for (const key of ownKeys(holder)) deleteProperty(holder, key);
  }
  for (const [name, value] of kept) defineProperty(scope, name, { value });
  // These have prototypes that no global leads to.
  const unnamed = [
    [].values(),
    new Map().values(),
    new Set().values(),
    ""[Symbol.iterator](),
    "".matchAll(/./g),
  ];
  freezeDeeply([...Object.values(globals), ...unnamed, function* () {}, async () => {}, EGG_CLASS]);
}
