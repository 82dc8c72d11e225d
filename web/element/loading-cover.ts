// What an element shows until its modules have arrived.
import { keyInAddress } from "./address.ts";
import { leaderOf } from "./follower.ts";
import type { Frame } from "./frame.ts";
import { loadingGrid } from "./loading-grid.ts";
import { isOn } from "./own-attributes.ts";

// Laying out and painting the table delays the start, so one that would only flash by is left out.
const BLANK_MILLISECONDS = 500;
const WAITING_BLANK_MILLISECONDS = 1500;
const SLOW_LOAD_MILLISECONDS = 4000;

/**
 * One setting of the run that the element will show, from the address bar or from the attributes of the run's
 * owner.
 */
function named(element: Element, key: string, attribute = key): string {
  const leader = leaderOf(element);
  const source = leader instanceof Error ? element : leader;
  return (isOn(source, "address") ? keyInAddress(key) : source.getAttribute(attribute))?.trim() ?? "";
}

/** The text of the puzzle that the element is going to open. */
export function puzzleNamedFor(element: Element): string {
  return named(element, "p", "puzzle");
}

/** That puzzle as a plain table. A variant gets none, since its givens without its clues would be another puzzle. */
export const loadingGridFor = (element: Element): HTMLElement | undefined =>
  named(element, "rules") ? undefined : loadingGrid(puzzleNamedFor(element));

/**
 * Covers the element, and returns the function to call when the download has ended. A figure that `waits` for
 * the page's first figure stays blank for longer, because laying out a table for each would delay the first.
 */
export function coverWhileLoading(
  element: Element,
  frame: Frame,
  signal: AbortSignal,
  waits: boolean,
): () => void {
  const say = (text: string) => frame.cover(text, loadingGridFor(element));
  const timers = [
    setTimeout(() => say("Loading Cuckoo Sudoku…"), waits ? WAITING_BLANK_MILLISECONDS : BLANK_MILLISECONDS),
    setTimeout(() => say("Still loading. The connection seems slow."), SLOW_LOAD_MILLISECONDS),
  ];
  frame.wait();
  const stop = () => timers.forEach(clearTimeout);
  signal.addEventListener("abort", stop);
  return stop;
}
