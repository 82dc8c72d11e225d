import type { Position } from "#wasm/solver";
import { Chapter } from "#wasm/ui";
import type { Connection } from "../../worker/connection.ts";
import { nextFrame, prefersReducedMotion } from "./animation.ts";
import { Latest } from "./latest.ts";
import type { Model } from "./model.ts";
import type { Player } from "./player.ts";
import { END, FILTER_START, START } from "./position.ts";
import { type AppState, sameJson } from "./state.ts";

/** The time to read each chapter. The welcome and the solution wait for the reader. */
const MILLISECONDS: Partial<Record<Chapter, number>> = {
  givens: 6000,
  pruning: 14_000,
  nests: 10_000,
  search: 12_000,
};
const TICK_MILLISECONDS = 120;

/** The introduction never changes these itself. So a change comes from the user or a script, and ends it. */
const OWN_STATE = ["puzzle", "settings", "panels", "editing", "playing"] as const;

/**
 * Times the introduction's chapters, and moves the run along with them. Their words are in
 * web/ui/panels/introduction.
 */
export class Story {
  #telling = new Latest();
  #before: AppState;

  constructor(
    private readonly model: Model,
    private readonly connection: Connection,
    private readonly player: Player,
  ) {
    this.#before = model.state;
    model.subscribe(() => this.#yieldToOthers());
  }

  /**
   * Starts a chapter. Null ends the introduction, and moves a run that is still inside the filter to the
   * filter's end.
   */
  goTo(chapter: Chapter | null): void {
    const signal = this.#telling.renew();
    const inFilter = this.model.state.chapter !== null && this.player.run.position.revision !== null;
    this.model.update({ chapter, storyPaused: false });
    if (chapter) this.#tell(chapter, signal).catch(this.model.report);
    else if (inFilter) void this.player.seek(START);
  }

  dispose(): void {
    this.#telling.renew();
  }

  #yieldToOthers(): void {
    const [before, state] = [this.#before, this.model.state];
    this.#before = state;
    if (!state.chapter) return;
    const moved = state.chapter === "welcome" && !sameJson(this.player.run.position, START);
    if (!moved && OWN_STATE.every((key) => state[key] === before[key])) return;
    this.#telling.renew();
    this.model.update({ chapter: null });
  }

  async #tell(chapter: Chapter, signal: AbortSignal): Promise<void> {
    if (chapter === "welcome") return;
    const starts = {
      givens: FILTER_START,
      pruning: FILTER_START,
      nests: START,
      search: START,
      solution: END,
    };
    await this.player.seek(starts[chapter]);
    const duration = MILLISECONDS[chapter];
    if (!duration) return;
    const length = await this.#lengthOf(chapter, signal);
    // A long gap between frames counts only in part, so a chapter does not go by while its tab is hidden.
    for (let told = 0, last = performance.now(); told < duration;) {
      await nextFrame(signal, TICK_MILLISECONDS);
      const now = performance.now();
      told += Math.min(now - last, 8 * TICK_MILLISECONDS);
      last = now;
      const position = this.#positionAt(chapter, Math.min(told / duration, 1), length);
      if (position) await this.player.seek(position);
      await this.model.until(({ storyPaused }) => !storyPaused || signal.aborted);
    }
    signal.throwIfAborted();
    this.goTo(Chapter[Chapter.indexOf(chapter) + 1]!);
  }

  /** The revisions or iterations that a chapter goes through. Only running the search can tell its length. */
  async #lengthOf(chapter: Chapter, signal: AbortSignal): Promise<number> {
    const { puzzle, settings: options, snapshot } = this.model.state;
    if (chapter !== "search") return snapshot?.filter.revisions ?? 1;
    return (await this.connection.call("solve", { puzzle, options, fault: "" }, { signal })).iterations;
  }

  /** Where the run is when this share of a chapter has been told, if it moves in that chapter. */
  #positionAt(chapter: Chapter, share: number, length: number): Partial<Position> | undefined {
    // Those who ask for less motion see each chapter's start, and then its end.
    const moved = prefersReducedMotion() ? Math.round(share) : share;
    const last = Math.max(length - 1, 0);
    // The first revisions remove the most, so they go slowest.
    if (chapter === "pruning") return { revision: Math.round(Math.min(1.3 * moved ** 2, 1) * last) };
    if (chapter === "search") return { iteration: Math.round(moved * last) };
  }
}
