import type { Command, Help } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import type { Puzzle } from "../../worker/module.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";

/** The time limit for rating a puzzle. If it runs out, the rating so far is shown as a lower bound. */
export const RATING_SECONDS = 3;

export const NO_HELP: Help = {
  open: false,
  presses: 0,
  writing: { entries: new Uint8Array(), marks: new Uint32Array() },
  hint: null,
};

/**
 * What a screen reader is told at each press of Hint: where to look, then the technique, then the whole step.
 */
function spoken({ hint, presses }: Help): string {
  if (!hint) return "";
  const { where, sentence } = hint.step;
  const words = [where, `${hint.title}.`, sentence][presses - 1];
  return hint.kind === "none" ? hint.remark : `${words} ${presses === 1 ? hint.remark : ""}`.trim();
}

/** Asks the worker what the techniques say of the puzzle on screen: its rating, and the player's next step. */
export class Hints {
  #asking = new Latest();
  #rating = new Latest();
  #puzzle?: Puzzle;
  #rated = false;

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
  ) {
    model.subscribe(() => this.#followPuzzle());
  }

  async ask({ writing, presses }: Omit<Command & { type: "askForHint" }, "type">): Promise<void> {
    const { help, puzzle } = this.model.state;
    if (presses > 1) return this.#show({ ...help, open: true, presses });
    const signal = this.#asking.renew();
    this.#show({ open: true, presses, writing, hint: null });
    try {
      const hint = await this.connection.call("playerHint", { puzzle, ...writing }, { signal });
      signal.throwIfAborted();
      this.#show({ ...this.model.state.help, hint });
    } catch (error) {
      if (!signal.aborted) this.close();
      this.model.report(error);
    }
  }

  /** A hint that has come is kept, so that the next press goes on with it. One on its way is cancelled. */
  close(): void {
    this.#asking.renew();
    const { help } = this.model.state;
    const isWorthKeeping = help.hint && help.hint.kind !== "none";
    this.model.update({ help: isWorthKeeping ? { ...help, open: false } : NO_HELP });
  }

  #show(help: Help): void {
    this.model.update({ help, ...(help.hint && { speech: { sentence: spoken(help) } }) });
  }

  #followPuzzle(): void {
    const { puzzle, uniqueness, toolbar, view, help, exercise } = this.model.state;
    if (puzzle !== this.#puzzle) {
      this.#puzzle = puzzle;
      this.#rated = false;
      this.#asking.renew();
      this.#rating.renew();
      return this.model.update({ help: NO_HELP, rating: null });
    }
    if (view !== "play" && help.open) return this.close();
    // A figure has no place for a rating, and so spends no time on one. The scale is for classic puzzles.
    if (
      this.#rated ||
      exercise ||
      puzzle.rules ||
      uniqueness.verdict !== "unique" ||
      view === "figure" ||
      (!toolbar && view !== "play")
    )
      return;
    this.#rated = true;
    const { signal } = this.#rating;
    this.connection
      .call("rate", { puzzle, timeLimit: RATING_SECONDS }, { signal })
      .then((rating) => signal.aborted || this.model.update({ rating }), this.model.report);
  }
}
