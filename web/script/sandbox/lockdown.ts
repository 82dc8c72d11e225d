// The frame (frame.ts) keeps a script from the page and the network. This keeps it from the solver in its own
// worker: it can neither post a message in the solver's name, nor alter a built-in that the solver calls.
import { EGG_CLASS } from "../egg.ts";

const KEPT = `Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date Error Float32Array
  Float64Array Infinity Int16Array Int32Array Int8Array Iterator JSON Map Math NaN Number Object Promise RangeError
  ReferenceError RegExp Set String Symbol SyntaxError TypeError Uint16Array Uint32Array Uint8Array Uint8ClampedArray
  WeakMap WeakSet console isFinite isNaN parseFloat parseInt undefined`.split(/\s+/);

// Freezing either of these two takes every array off Chromium's fast path, and makes a script five times as
// slow. So their members are fixed one by one, and the ways to give them a getter or a setter are closed.
const EXTENSIBLE: unknown[] = [Object.prototype, Array.prototype];

const NO_ITEMS: object = [];
const UNCHANGEABLE = "A script cannot change the language's own objects.";

const { construct, defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } =
  Reflect;

function refuseRandom(): never {
  throw new Error("With Math.random() the script does not replay the same way. Use search.random().");
}

function closeWaysToExtend(): void {
  for (const name of ["defineProperty", "defineProperties", "setPrototypeOf"] as const) {
    const change = Object[name].bind(Object) as (...values: unknown[]) => unknown;
    const value = (target: unknown, ...rest: unknown[]) => {
      if (EXTENSIBLE.includes(target)) throw new TypeError(UNCHANGEABLE);
      return change(target, ...rest);
    };
    defineProperty(Object, name, { value });
  }
  for (const name of ["__proto__", "__defineGetter__", "__defineSetter__"])
    deleteProperty(Object.prototype, name);
  // If a script added Object.prototype.then, `await` would hand it every one of the solver's results.
  defineProperty(Object.prototype, "then", { value: undefined });
}

/** Freezes these values, and all that can be reached from them. */
function freezeDeeply(roots: unknown[]): void {
  const met = new Set(roots);
  for (const value of met as Set<object>) {
    if (Object(value) !== value) continue;
    const isExtensible = EXTENSIBLE.includes(value);
    if (!isExtensible) Object.freeze(value);
    met.add(getPrototypeOf(value));
    for (const key of ownKeys(value)) {
      const parts = getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
      met.add(parts.value).add(parts.get).add(parts.set);
      // Fixing `constructor` would make `slice` and `map` ten times as slow, so `checkBuiltIns` watches it.
      const isSpared = value === Array.prototype && (key === "constructor" || key === "length");
      if (isExtensible && !isSpared) defineProperty(value, key, { writable: false, configurable: false });
    }
  }
}

/** Throws if a script has added to Object.prototype or Array.prototype, or replaced the latter's constructor. */
export function checkBuiltIns(): void {
  let isChanged = Array.prototype.constructor !== Array;
  // On an empty array, `for...in` finds only what has been added to its prototypes.
  for (const added in NO_ITEMS) isChanged ||= added !== undefined;
  if (isChanged) throw new TypeError(UNCHANGEABLE);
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
  closeWaysToExtend();
  // Between the next two loops there are no globals, not even Object, so what they need is read first.
  const [root, kept] = [Object.prototype, Object.entries({ ...globals, globalThis: scope })];
  for (let holder: object = scope; holder !== root; holder = getPrototypeOf(holder)!) {
    for (const key of ownKeys(holder)) deleteProperty(holder, key);
  }
  for (const [name, value] of kept) defineProperty(scope, name, { value });
  // No global leads to the prototypes of iterators, so they are reached through one iterator of each kind.
  const unnamed = [
    [].values(),
    new Map().values(),
    new Set().values(),
    ""[Symbol.iterator](),
    "".matchAll(/./g),
  ];
  freezeDeeply([...Object.values(globals), ...unnamed, function* () {}, async () => {}, EGG_CLASS]);
  // Chromium keeps a changed prototype in a slow form until it is next used as a constructor's prototype.
  // Constructing one throwaway object in that way makes arrays fast again.
  construct(
    Object.assign(function () {}, { prototype: Array.prototype }),
    [],
  );
}
