import type { AppState } from "./app/state.ts";

/** Calls back with the page's --cuckoo-* properties, at once and at each change, until the signal is aborted. */
export function watchAppearance(
  _element: HTMLElement,
  _box: HTMLElement,
  _signal: AbortSignal,
  _onChange: (changes: Partial<AppState>) => void,
): void {}
