import { CHECK_SECONDS, type Step, TECHNIQUE_SECONDS } from "#wasm/solver";
import { disposed } from "../worker/client.ts";
import { Connection } from "../worker/connection.ts";
import { puzzleOf, valuesIn } from "../worker/line.ts";
import type { Entry } from "../worker/module.ts";
import { convertEntries } from "./convert.ts";
import { libraryEntry, textOf } from "./library.ts";
import { checkedOptions, runOptions } from "./options.ts";
import type * as Api from "./types.ts";

export { defineMethod } from "../script/define.ts";
export type * from "../script/types.ts";
export type * from "./types.ts";

const MOST_GENERATED = 1_000_000;

const parsed = (entry: Entry): Api.ParsedPuzzle => ({
  puzzle: entry.givens || null,
  title: entry.title,
  line: entry.line,
  format: entry.format,
  candidates: entry.candidates && Array.from(entry.candidates, valuesIn),
  ...(entry.rules && { rules: entry.rules }),
  notes: entry.notes ?? [],
  error: entry.error || null,
});

/** Turns a step's typed arrays into plain ones, so that it equals the step in the command's JSON. */
const plainStep = (step: Step): Api.Step => ({
  ...step,
  technique: step.technique as Api.Step["technique"],
  cells: [...step.cells],
  units: [...step.units],
  coverUnits: [...step.coverUnits],
  whereUnits: [...step.whereUnits],
  whereCells: [...step.whereCells],
});

/** An id is the puzzle's title or else its number, as in the command. A call has one puzzle, so that is 1. */
const idOf = (entry: Entry) => ({ id: entry.title || "1" });

/** What hint() and explain() say of a text that the reader refused. */
const unread = (entry: Entry) => ({
  puzzle: entry.givens || null,
  status: "invalid" as const,
  steps: [],
  message: entry.error,
  ...idOf(entry),
});

function checkTimeLimit(timeLimit: number): void {
  if (!(timeLimit >= 0)) throw new RangeError(`timeLimit must be 0 or more seconds, not ${timeLimit}.`);
}

/** Starts a worker, in a browser or in Node. Calls may overlap, and share it by turns. */
export async function createSolver(): Promise<Api.Solver> {
  const connection = new Connection();
  // dispose() aborts this, to stop a run of the caller's own method, which is not in the worker.
  const life = new AbortController();
  connection.prefetchReader();
  await connection.client();

  async function read(content: Api.Source, { alphabet, size, signal }: Api.ReadOptions): Promise<Entry[]> {
    if (typeof content !== "string" && !(content instanceof Uint8Array) && !(content instanceof Blob)) {
      throw new TypeError("A puzzle must be given as a string, a Uint8Array or a Blob.");
    }
    if (alphabet !== undefined || size !== undefined) {
      await connection.call("checkReadOptions", { alphabet, size }, { signal });
    }
    const named = typeof content === "string" ? libraryEntry(content) : undefined;
    const source = named ? { content: textOf(named), options: {} } : { content, options: { alphabet, size } };
    const entries = await connection.call("read", source, { signal });
    return named ? entries.map((entry) => ({ ...entry, title: named.title, link: "" })) : entries;
  }

  async function readOne(source: Api.Source, options: Api.ReadOptions): Promise<Entry> {
    const entries = await read(source, options);
    const fault = entries.find((entry) => entry.error);
    if (entries.length > 1 && !fault)
      throw new Error(`The text holds ${entries.length} puzzles. Split it with parse().`);
    const entry = fault ?? entries[0]!;
    return entry.refusal && !fault ? { ...entry, error: entry.refusal, givens: "", rules: "" } : entry;
  }

  async function generateVariant(
    variant: string,
    side: number,
    seed: number,
    signal?: AbortSignal,
  ): Promise<string> {
    const puzzle = await connection.call("generateVariant", { variant, side, seed }, { signal });
    return (await connection.call("writePuzzle", { puzzle, format: "fpuzzles" }, { signal })).text.trimEnd();
  }

  async function generate(given: Api.GenerateOptions = {}): Promise<string | string[]> {
    const {
      size = 9,
      difficulty,
      technique,
      variant,
      seed = 1,
      count,
      signal,
    } = checkedOptions(given, "generate");
    if (variant !== undefined && (difficulty ?? technique) !== undefined)
      throw new TypeError("variant takes neither difficulty nor technique.");
    if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MOST_GENERATED)) {
      throw new RangeError(`count must be a whole number from 1 to ${MOST_GENERATED}, not ${count}.`);
    }
    const lines: string[] = [];
    while (lines.length < (count ?? 1)) {
      const next = seed + lines.length;
      lines.push(
        await (variant === undefined
          ? connection.call("generate", { side: size, difficulty, technique, seed: next }, { signal })
          : generateVariant(variant, size, next, signal)),
      );
    }
    return count === undefined ? lines[0]! : lines;
  }

  return {
    async solve(source, given = {}) {
      const { signal, onProgress, alphabet, size, method, ...settings } = checkedOptions(given, "solve");
      const entry = await readOne(source, { alphabet, size, signal });
      const report = ({ cost, iterations, evaluations, seconds }: Api.SolveProgress) =>
        onProgress?.({ cost, iterations, evaluations, seconds });
      const isOwn = typeof method === "object";
      const options = runOptions({ ...settings, ...(!isOwn && method !== undefined && { method }) });
      const input = { puzzle: puzzleOf(entry), options, fault: entry.error };
      const result = await (isOwn
        ? (await import("./own-method.ts")).solveWith(method, input, [signal, life.signal], report)
        : connection.call("solve", input, { signal, onProgress: report }));
      await report(result);
      return { ...result, ...idOf(entry) } as Api.SolveResult & Api.Identified;
    },

    async filter(source, given = {}) {
      const { filter = "ac3", ...options } = checkedOptions(given, "filter");
      const entry = await readOne(source, options);
      const result = await connection.call(
        "filter",
        { puzzle: puzzleOf(entry), filter, fault: entry.error },
        { signal: options.signal },
      );
      return {
        ...result,
        domains: result.domains && Array.from(result.domains, valuesIn),
        ...idOf(entry),
      } as Api.FilterResult;
    },

    async check(source, given = {}) {
      const { timeLimit = CHECK_SECONDS, ...options } = checkedOptions(given, "check");
      checkTimeLimit(timeLimit);
      const entry = await readOne(source, options);
      if (entry.error) throw new Error(entry.error);
      return (
        await connection.call("check", { puzzle: puzzleOf(entry), timeLimit }, { signal: options.signal })
      ).verdict;
    },

    async count(source, given = {}) {
      const {
        limit = null,
        timeLimit = CHECK_SECONDS,
        estimate = false,
        seed = 1,
        ...options
      } = checkedOptions(given, "count");
      checkTimeLimit(timeLimit);
      const entry = await readOne(source, options);
      if (entry.error) throw new Error(entry.error);
      const input = { puzzle: puzzleOf(entry), limit, timeLimit, estimate, seed };
      const result = await connection.call("count", input, { signal: options.signal });
      return {
        ...result,
        interval: result.interval && [...result.interval],
        ...idOf(entry),
      } as Api.CountResult;
    },

    async hint(source, given = {}) {
      const {
        technique = null,
        all = false,
        timeLimit = TECHNIQUE_SECONDS,
        ...options
      } = checkedOptions(given, "hint");
      checkTimeLimit(timeLimit);
      const entry = await readOne(source, options);
      if (entry.error) return unread(entry);
      const input = {
        puzzle: puzzleOf(entry),
        filled: entry.filled ?? new Uint8Array(),
        technique,
        all,
        timeLimit,
      };
      const result = await connection.call("hint", input, { signal: options.signal });
      return { ...result, steps: result.steps.map(plainStep), ...idOf(entry) };
    },

    async explain(source, given = {}) {
      const { timeLimit = TECHNIQUE_SECONDS, ...options } = checkedOptions(given, "explain");
      checkTimeLimit(timeLimit);
      const entry = await readOne(source, options);
      if (entry.error) return { ...unread(entry), solution: null, rating: null, hardest: null };
      const result = await connection.call(
        "explain",
        { puzzle: puzzleOf(entry), timeLimit },
        { signal: options.signal },
      );
      return { ...result, steps: result.steps.map(plainStep), ...idOf(entry) } as Api.ExplainResult;
    },

    async convert(source, given) {
      const options = checkedOptions(given ?? {}, "convert");
      if (!options.to) throw new TypeError('convert() needs the option "to", such as { to: "svg" }.');
      return convertEntries(connection, await read(source, options), options);
    },

    parse: async (source, given = {}) => (await read(source, checkedOptions(given, "parse"))).map(parsed),
    generate: generate as Api.Solver["generate"],
    async methods(given = {}) {
      const { size = 9, signal } = checkedOptions(given, "methods");
      return JSON.parse(await connection.call("listCatalogue", size, { signal })) as Api.Catalogue;
    },
    dispose() {
      life.abort(disposed());
      connection.close();
    },
  };
}
