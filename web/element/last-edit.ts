import { recall, remember } from "../dom/storage.ts";
import type { Puzzle } from "../worker/module.ts";
import { apartFromRules, isLine, storedLine } from "./stored-puzzle.ts";

const KEY = "last-edit";

const isStoredLine = (value: unknown): value is string =>
  typeof value === "string" && isLine(...apartFromRules(value));

const stored = () => recall(KEY, isStoredLine);

/** The puzzle that the user last edited, which the library offers. */
export function lastEdit(): { givens: string; rules: string } | undefined {
  const [givens, rules] = apartFromRules(stored() ?? "");
  return givens ? { givens, rules } : undefined;
}

/** Keeps the last edit in the browser's storage, and takes it back when the edit is undone. */
export class EditKeeper {
  /** For each puzzle of the undo history, what the stored last edit was while that puzzle was on screen. */
  #storedAt = new Map<string, string | undefined>();

  edited(before: Puzzle, after: Puzzle): void {
    this.#storedAt.set(storedLine(before), stored());
    remember(KEY, storedLine(after));
  }

  travelled(before: Puzzle, after: Puzzle): void {
    this.#storedAt.set(storedLine(before), stored());
    const line = storedLine(after);
    if (this.#storedAt.has(line)) remember(KEY, this.#storedAt.get(line) ?? null);
  }
}
