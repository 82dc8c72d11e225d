import { recall, remember } from "../dom/storage.ts";
import { puzzleOf, SIDES, toLine } from "../worker/line.ts";
import type { Puzzle } from "../worker/module.ts";

const KEY = "last-edit";

export function isLine(value: unknown): value is string {
  if (typeof value !== "string" || !SIDES.includes(Math.sqrt(value.length)) || /[^.1-9A-P]/.test(value))
    return false;
  const { givens, side } = puzzleOf({ givens: value, title: "" });
  return givens.every((given) => given <= side);
}

/** The puzzle that the user last wrote in, in line form. */
export const lastEdit = (): string | undefined => recall(KEY, isLine);

/** Keeps the last edit in the browser's storage, and takes it back when the edit is undone. */
export class EditKeeper {
  /** What was stored when each puzzle of the undo history was left. */
  #storedAt = new Map<string, string | undefined>();

  edited(before: Puzzle, after: Puzzle): void {
    this.#storedAt.set(toLine(before.givens), lastEdit());
    remember(KEY, toLine(after.givens));
  }

  travelled(before: Puzzle, after: Puzzle): void {
    this.#storedAt.set(toLine(before.givens), lastEdit());
    const line = toLine(after.givens);
    if (this.#storedAt.has(line)) remember(KEY, this.#storedAt.get(line) ?? null);
  }
}
