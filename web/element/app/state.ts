import type * as Ui from "#wasm/ui";
import type { Stopwatch } from "./stopwatch.ts";

/** A way to put a fault right, which its message offers as a button. */
export interface Remedy {
  label: string;
  apply: () => void;
}

export interface Notice {
  kind: "info" | "error";
  text: string;
  remedy?: Remedy;
  /** Whether it tells of a fault in a script. */
  isOfScript?: boolean;
}

/**
 * All that is on screen: what the panels show (web/ui/state.hpp), and what the DOM adds to them.
 * It is replaced, never changed, so a part's identity tells whether it is new.
 */
export interface AppState extends Ui.AppState {
  notice: Notice | null;
  stopwatch: Stopwatch;
  /**
   * What a screen reader is told of the last move or hint. It is an object so that a repeated sentence counts
   * as new.
   */
  speech: { sentence: string };
}

/**
 * Whether the run is hidden and held still, because it would give a player or an exercise's reader the
 * answer.
 */
export const hidesRun = ({ view, exercise }: AppState): boolean => view === "play" || exercise !== null;

/** Whether the element shows panels alone, without the app around them. An exercise does too. */
export const showsFigure = ({ view, exercise }: AppState): boolean => view === "figure" || exercise !== null;

/** Compares plain data by value. The keys of objects must be in the same order. */
export const sameJson = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);
