// Games in the browser's storage. docs/reference/links.md describes the format.
import { DEFAULT_AIDS, type Aids } from "#wasm/ui";
import { recall, remember, storedKeys, storedText } from "../dom/storage.ts";
import { puzzleOf, toLine } from "../worker/line.ts";
import type { Puzzle } from "../worker/module.ts";
import type { GameStore, TimedGame } from "./app/game.ts";
import { apartFromRules, isLine, withRules } from "./stored-puzzle.ts";

const VERSION = 1;
const PREFIX = "progress:";

interface StoredGame {
  version: number;
  progress: string;
  undo: string;
  redo: string;
  seconds: number;
  /** These three are only for the list of unfinished games. */
  solved?: boolean;
  title?: string;
  savedAt?: number;
}

/** Games that storage refused. They are kept here, so that they last at least until the page is closed. */
const unstored = new Map<string, StoredGame>();
/** The browser tells other tabs of a change, but not the other elements of this page. */
const changes = new EventTarget();

function keyOf(puzzle: Puzzle): string {
  const marks = Array.from(puzzle.candidates, (set) => set.toString(32));
  return withRules(PREFIX + [toLine(puzzle.givens), ...marks].join(":"), puzzle);
}

function readStored(key: string): StoredGame | Error | undefined {
  const text = storedText(key);
  if (text === undefined || unstored.has(key)) return unstored.get(key);
  try {
    const stored = JSON.parse(text) as StoredGame;
    if (stored.version > VERSION) return new Error("comes from a newer release");
    const texts = [stored.progress, stored.undo, stored.redo].every((each) => typeof each === "string");
    if (stored.version === VERSION && texts && Number.isFinite(stored.seconds) && stored.seconds >= 0)
      return stored;
  } catch {
    // Text that is not a JSON object is reported as damaged, below.
  }
  return new Error("is damaged");
}

const isAids = (value: unknown): value is Aids =>
  Object.keys(DEFAULT_AIDS).every(
    (name) => typeof (value as Aids | null)?.[name as keyof Aids] === "boolean",
  );

export const gameStore: GameStore = {
  read(puzzle) {
    const stored = readStored(keyOf(puzzle));
    if (!stored || stored instanceof Error) return stored;
    const { progress, undo, redo, solved, seconds } = stored;
    return { game: { progress, undo, redo, solved: solved === true }, seconds };
  },

  write(puzzle, { game, seconds }: TimedGame) {
    const key = keyOf(puzzle);
    const stored = {
      version: VERSION,
      ...game,
      seconds: Math.floor(seconds),
      title: puzzle.title,
      savedAt: Date.now(),
    };
    // Where room is short, the progress matters more than its history.
    const kept = remember(key, stored) || remember(key, { ...stored, undo: "", redo: "" });
    if (kept) unstored.delete(key);
    else unstored.set(key, stored);
    queueMicrotask(() => changes.dispatchEvent(new Event("change")));
    return kept;
  },

  watch(onChange, signal) {
    changes.addEventListener("change", onChange, { signal });
    for (const type of ["storage", "pageshow"]) addEventListener(type, onChange, { signal });
  },

  readAids: () => recall("aids", isAids) ?? DEFAULT_AIDS,
  writeAids: (aids) => void remember("aids", aids),
};

/** The puzzles that were begun and not solved, the latest first. */
export function unfinishedPuzzles(): Puzzle[] {
  const found = storedKeys(PREFIX).flatMap((key) => {
    const stored = readStored(key);
    const [grid, rules] = apartFromRules(key);
    const [, givens = "", ...marks] = grid.split(":");
    if (!stored || stored instanceof Error || !stored.progress || stored.solved || !isLine(givens, rules))
      return [];
    if (marks.length > 0 && marks.length !== givens.length) return [];
    const candidates = Uint32Array.from(marks, (digits) => parseInt(digits, 32));
    return {
      puzzle: puzzleOf({ givens, candidates, rules, title: String(stored.title ?? "") }),
      at: stored.savedAt ?? 0,
    };
  });
  return found.sort((one, other) => other.at - one.at).map(({ puzzle }) => puzzle);
}
