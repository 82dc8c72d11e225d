/** A number, or the text that was typed in its place, which is kept so that the error message can quote it. */
export type Typed = number | string | boolean;
export type OneOrMore<T> = T | T[];

export interface MethodEntry {
  method: string;
  name?: string;
  parameters?: Record<string, OneOrMore<Typed>>;
  /** Its own filters, runs and so on, which only the file can edit. */
  [member: string]: unknown;
}

export interface WrittenPuzzle {
  name?: string;
  puzzle: string;
  candidates?: number[];
  rules?: string;
}

export type PuzzleEntry = string | WrittenPuzzle;

/** The members of an experiment file that the form edits. It leaves the others as they are. */
export interface Spec {
  version: number;
  title?: string;
  description?: string;
  puzzles: OneOrMore<PuzzleEntry>;
  methods: OneOrMore<string | MethodEntry>;
  filters?: OneOrMore<string>;
  parameters?: object;
  seed?: Typed;
  runs?: Typed;
  untilSolved?: Typed;
  budget?: Record<string, Typed | undefined>;
  published?: object;
  /** The text of each scripted method, by its name. */
  scripts?: Record<string, string>;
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

// The filter finishes the paper's three easy puzzles alone, so they cannot tell two methods apart.
export const comparisonSpec = (method: string, source: string, rival: string): Spec => ({
  version: 1,
  title: `${method} against ${rival}`,
  puzzles: ["Medium a", "Medium b", "Medium c", "Hard a", "Hard b", "Hard c"],
  methods: [method, rival],
  runs: 20,
  budget: { evaluations: 50_000 },
  scripts: { [method]: source },
});

export const listOf = <T>(value: OneOrMore<T> | null | undefined): T[] =>
  Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];

/** JSON.parse refuses a byte order mark, which an experiment file may have. */
export const parseSpec = (text: string) => JSON.parse(text.trimStart()) as Spec;

/** The title of a file that may be half written. */
export function titleIn(text: string): string {
  try {
    const { title } = parseSpec(text);
    return typeof title === "string" ? title : "Experiment";
  } catch {
    return /"title"\s*:\s*"([^"]+)/.exec(text)?.[1] ?? "Experiment";
  }
}

/** Returns whether there were any published figures. */
export function removePublished(spec: Spec): boolean {
  const holders = [spec, ...listOf(spec.methods).filter((entry) => typeof entry !== "string")];
  const found = holders.some(({ published }) => published);
  for (const holder of holders) delete holder.published;
  return found;
}

/** Makes a function that gives out names which are short enough and not taken: "A", "A (2)", "A (3)". */
export function uniqueNames(names: string[]): (wanted: string) => string {
  const LONGEST_STEM = 110;
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return (wanted) => {
    const stem = [...wanted].slice(0, LONGEST_STEM).join("");
    let name = stem;
    while (taken.has(name)) {
      lastNumber.set(stem, (lastNumber.get(stem) ?? 1) + 1);
      name = `${stem} (${lastNumber.get(stem)})`;
    }
    taken.add(name);
    return name;
  };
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
