import { type Options, PICTURE_KEYS, SETTINGS } from "#wasm/solver";
import type { SolveOptions } from "./types.ts";

export const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

const RUN = Object.fromEntries(
  SETTINGS.map(({ name, range }) => [camelCase(name), range ? "number" : "string"]),
);
const PICTURE = Object.fromEntries(PICTURE_KEYS.map(({ name, type }) => [camelCase(name), type]));
const READING = { alphabet: "string", size: "number", signal: "object" };

/** For each call of the API, the options that it takes and their types. */
const TYPES: Record<string, Record<string, string>> = {
  solve: { ...RUN, method: "string|object", set: "object", onProgress: "function", ...READING },
  filter: { filter: "string", ...READING },
  check: { timeLimit: "number", ...READING },
  count: { limit: "number", timeLimit: "number", estimate: "boolean", seed: "number", ...READING },
  hint: { technique: "string", all: "boolean", timeLimit: "number", ...READING },
  explain: { timeLimit: "number", ...READING },
  convert: { to: "string", site: "string", ...PICTURE, ...READING },
  parse: READING,
  methods: { size: "number", signal: "object" },
  generate: {
    size: "number",
    difficulty: "string",
    technique: "string",
    variant: "string",
    seed: "number",
    count: "number",
    signal: "object",
  },
};

/** Refuses a misspelt option, which would otherwise change a run silently. The core checks the ranges. */
export function checkedOptions<Options extends object>(options: Options, call: keyof typeof TYPES): Options {
  const types = TYPES[call]!;
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given) {
    if (!Object.hasOwn(types, name)) {
      throw new TypeError(`${call}() has no option "${name}". It has: ${Object.keys(types).join(", ")}.`);
    }
    const allowed = types[name]!.split("|");
    if (allowed.includes(typeof value) || (Array.isArray(value) && allowed.includes("array"))) continue;
    throw new TypeError(`${name} must be of type ${allowed.join(" or ")}, not ${typeof value}.`);
  }
  return Object.fromEntries(given) as Options;
}

/**
 * Turns the API's options into the core's. The type of the parameter is also a check: it fails to compile if
 * the core has a setting that the published SolveOptions lacks.
 */
export function runOptions({
  set = {},
  ...settings
}: Pick<SolveOptions, Exclude<keyof Options, "parameters" | "method"> | "set"> & {
  method?: string;
}): Partial<Options> {
  const parameters = Object.entries(set).map(([name, value]) => [name, Number(value)] as const);
  return { ...settings, parameters: Object.fromEntries(parameters) };
}
