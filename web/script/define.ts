import type { DefinedMethod, MutationMethod, Parameter, State, WholeMethod } from "./types.ts";

type Parameters = Record<string, Parameter>;
/** A definition that has passed `checked`: it has `mutate`, or else `init` and `step`. */
export type Definition = Pick<MutationMethod<Parameters>, "name"> &
  Partial<WholeMethod<Parameters, State> & MutationMethod<Parameters>>;

const NAMED = { name: "string", title: "string?", summary: "string?", parameters: "object?" };
const WHOLE = { ...NAMED, init: "function", step: "function" };
const MUTATION = { ...NAMED, extends: "string", mutate: "function" };
const EXPLAINED = { label: "string?", help: "string?" };
const NUMBER = { default: "number", min: "number", max: "number", integer: "boolean?", ...EXPLAINED };
const SWITCH = { default: "boolean", ...EXPLAINED };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** A type that ends in a question mark may be left out. */
function checkMembers(owner: string, given: Record<string, unknown>, types: Record<string, string>): void {
  const stray = Object.keys(given).find((key) => !Object.hasOwn(types, key));
  if (stray)
    throw new TypeError(`${owner} has no member "${stray}". It may have: ${Object.keys(types).join(", ")}.`);
  for (const [key, type] of Object.entries(types)) {
    const wanted = type.replace("?", "");
    if (typeof given[key] === wanted || (given[key] === undefined && wanted !== type)) continue;
    throw new TypeError(`${owner} needs ${key} to be of type ${wanted}, not ${typeof given[key]}.`);
  }
}

/** Checks the types. The core checks names and ranges when the method is first used. */
export function checked(given: unknown): Definition {
  if (!isObject(given)) throw new TypeError("A script must end in: export default defineMethod({ ... }).");
  const isMutation = "extends" in given || ("mutate" in given && !("step" in given));
  checkMembers(isMutation ? "A mutation" : "A method", given, isMutation ? MUTATION : WHOLE);
  for (const [name, parameter] of Object.entries((given.parameters ?? {}) as Record<string, unknown>)) {
    const owner = `The parameter "${name}"`;
    if (!isObject(parameter)) throw new TypeError(`${owner} must be like { default: 10, min: 1, max: 100 }.`);
    checkMembers(owner, parameter, typeof parameter.default === "boolean" ? SWITCH : NUMBER);
  }
  return given as Definition;
}

/** Makes a method of your own: a whole search, or a mutation for the built-in cuckoo search. */
export function defineMethod<Own extends State, const Declared extends Parameters = Record<never, never>>(
  method: WholeMethod<Declared, Own> | MutationMethod<Declared>,
): DefinedMethod {
  return Object.freeze({ ...checked(method) }) as unknown as DefinedMethod;
}
