// A script's state is plain data, so that a copy of it is a checkpoint.
import { gridOf } from "./egg.ts";

const BYTES_A_VALUE = 8;
const BYTES_AN_OBJECT = 48;

type Copies = Map<object, unknown>;

function notPlain(path: string, what: string): TypeError {
  const allowed = "eggs, numbers, strings, arrays, plain objects, Maps and Sets";
  return new TypeError(`${path} is ${what}, which a checkpoint cannot copy. The state may hold ${allowed}.`);
}

/** Records a copy before filling it, so that a state which refers to itself does not recurse for ever. */
function filled<Copy>(copy: Copy, original: object, copies: Copies, fill: (copy: Copy) => void): Copy {
  copies.set(original, copy);
  fill(copy);
  return copy;
}

/** A deep copy. An object that is in two places is copied once. Eggs never change, so they are not copied. */
export function copyOf(value: unknown, path = "state", copies: Copies = new Map()): unknown {
  if (typeof value === "function") throw notPlain(path, "a function");
  if (typeof value !== "object" || value === null) return value;
  if (gridOf(value)) {
    const [added] = Object.keys(value);
    if (!added) return value;
    throw new TypeError(
      `${path} is an egg with "${added}" added. Eggs never change: keep it beside the egg.`,
    );
  }
  if (copies.has(value)) return copies.get(value);
  const part = (item: unknown, step: string | number) =>
    typeof item === "number"
      ? item
      : copyOf(item, typeof step === "number" ? `${path}[${step}]` : path + step, copies);
  if (ArrayBuffer.isView(value) && "slice" in value)
    return filled((value as Uint8Array).slice(), value, copies, () => {});
  if (Array.isArray(value)) {
    return filled<unknown[]>(value.slice(), value, copies, (copy) =>
      value.forEach((item, at) => (copy[at] = part(item, at))),
    );
  }
  const kind: unknown = Object.getPrototypeOf(value);
  if (kind === Set.prototype) {
    return filled(new Set(), value, copies, (copy) =>
      (value as Set<unknown>).forEach((item) => copy.add(part(item, "'s item"))),
    );
  }
  if (kind === Map.prototype) {
    return filled(new Map(), value, copies, (copy) =>
      (value as Map<unknown, unknown>).forEach((item, key) =>
        copy.set(part(key, "'s key"), part(item, "'s value")),
      ),
    );
  }
  if (kind !== Object.prototype && kind !== null) throw notPlain(path, "an object of a class");
  return filled<Record<string, unknown>>({ ...value }, value, copies, (copy) => {
    for (const key of Object.keys(copy)) copy[key] = part(copy[key], `.${key}`);
    Object.setPrototypeOf(copy, kind);
  });
}

/** Roughly the memory that a value holds on to. It stops counting once it is past `most`. */
export function bytesOf(root: unknown, most = Infinity): number {
  const met = new Set<unknown>([root]);
  let bytes = 0;
  const add = (value: unknown) => {
    if (typeof value === "string") bytes += value.length;
    else if (typeof value === "object" && value !== null) met.add(value);
  };
  // A Set's iterator also visits what is added on the way.
  for (const value of met as Set<object>) {
    bytes += BYTES_AN_OBJECT + BYTES_A_VALUE * (gridOf(value)?.words.length ?? 0);
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      bytes += value.byteLength;
    } else {
      const items =
        Array.isArray(value) || value instanceof Map || value instanceof Set ? value : Object.values(value);
      bytes += BYTES_A_VALUE * (Array.isArray(items) ? items.length : 4 * items.size);
      if (bytes <= most) items.forEach(add);
    }
    if (bytes > most) break;
  }
  return bytes;
}
