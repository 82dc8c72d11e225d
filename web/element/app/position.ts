// A position is a moment of a run. The filter comes first, and `revision` counts its steps. Once the filter has
// ended, `revision` is null, `iteration` counts the search's iterations, and `operation` the events of the next one.
import type { Position } from "#wasm/solver";

/** The filter has ended, and the search has not begun. */
export const START: Position = { iteration: 0, operation: 0, revision: null };
export const FILTER_START = { ...START, revision: 0 };
/** Beyond any run's last iteration, so a move to it stops where the run ends. */
export const END = { iteration: Number.MAX_SAFE_INTEGER };
/** The solver takes a revision as a 32-bit integer, and a link may hold a larger number. */
export const LAST_REVISION = 2 ** 31 - 1;

export function comesBefore(one: Position, other: Position): boolean {
  const [first, second] = [one.revision ?? Infinity, other.revision ?? Infinity];
  return (
    (first === second ? one.iteration - other.iteration || one.operation - other.operation : first - second) <
    0
  );
}

export const samePosition = (one: Position, other: Position): boolean =>
  !comesBefore(one, other) && !comesBefore(other, one);
