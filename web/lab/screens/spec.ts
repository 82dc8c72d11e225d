/** A number, or the text that was typed in its place, which is kept so that the error message can quote it. */
export type Typed = number | string | boolean;
type OneOrMore<T> = T | T[];

export interface MethodEntry {
  method: string;
  parameters?: Record<string, OneOrMore<Typed>>;
}

export type PuzzleEntry = string | { name?: string; puzzle: string };

/** The members of an experiment file that the form edits. It leaves the others as they are. */
export interface Spec {
  version: number;
  title?: string;
  puzzles: OneOrMore<PuzzleEntry>;
  methods: OneOrMore<string | MethodEntry>;
  filters?: OneOrMore<string>;
  seed?: Typed;
  runs?: Typed;
  untilSolved?: Typed;
  budget?: Record<string, Typed | undefined>;
}

export const firstSpec = (): Spec => ({
  version: 1,
  title: "My experiment",
  puzzles: ["Medium a", "Hard a"],
  methods: ["cuckoo", "annealing"],
  filters: ["ac3"],
  runs: 30,
  budget: { evaluations: 1_000_000 },
});

export const listOf = <T>(value: OneOrMore<T> | null | undefined): T[] =>
  Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];

export function typed(text: string): Typed | undefined {
  if (text.trim() === "") return undefined;
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

/** JSON with a line for each member, but for lists and objects that are short. */
export function specText(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const list = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => (list ? "" : `${JSON.stringify(key)}: `) + specText(member, `${indent}  `));
  const [open, close] = list ? "[]" : "{}";
  const flat = parts.join(", ");
  const plain = Object.values(value).every((member) => typeof member !== "object");
  if (indent && (flat.length < 44 || (plain && flat.length < 120))) return open + flat + close;
  return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(",\n")}\n${indent}${close}`;
}
