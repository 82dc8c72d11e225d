import type { Egg, Snapshot } from "#wasm/solver";
import { toLine, valuesIn } from "../worker/line.ts";
import type { App } from "./app/app.ts";
import { type AppState, hidesRun } from "./app/state.ts";
import type { ElementSnapshot, Selection } from "./types.ts";

export const emptySnapshot = (): ElementSnapshot => ({
  puzzle: null,
  size: 0,
  position: { step: 0, op: 0, revision: null },
  sentence: "",
  domains: [],
  population: [],
  best: null,
  events: [],
  selection: { cell: null, cells: [], value: null, nest: null },
});

const plainEgg = ({ values, cost }: Egg) => ({ values: [...values], cost });
const unlessNegative = (index: number) => (index < 0 ? null : index);

export function selectionOf({ view, selected, selection }: AppState): Selection {
  if (view === "play")
    return { cell: selected.at(-1) ?? null, cells: [...selected], value: null, nest: null };
  const cell = unlessNegative(selection.cell);
  return {
    cell,
    cells: cell === null ? [] : [cell],
    value: selection.value || null,
    nest: unlessNegative(selection.nest),
  };
}

function eventsOf({ search, filter, position }: Snapshot): ElementSnapshot["events"] {
  // The worker lists a whole iteration's events, and those after the moment on screen have not happened yet.
  if (search?.events.length)
    return search.events.slice(0, search.eventIndex + 1).map((event) => ({ ...event }));
  return filter.last && position.iteration === 0
    ? [{ kind: "revision", sentence: filter.last.sentence }]
    : [];
}

function runParts(snapshot: Snapshot): Partial<ElementSnapshot> {
  const { position, sentence, filter, search } = snapshot;
  return {
    position: { step: position.iteration, op: position.operation, revision: position.revision },
    sentence,
    domains: Array.from(filter.domains, valuesIn),
    population: search?.population.map(plainEgg) ?? [],
    best: search ? plainEgg(search.best) : null,
    events: eventsOf(snapshot),
  };
}

function readerParts(app: App, { view, exercise }: AppState): Partial<ElementSnapshot> {
  if (exercise) {
    const { task, entries, struck, verdict } = exercise;
    const domainOf = (set: number, cell: number) => (task.filled[cell] ? [task.filled[cell]] : valuesIn(set));
    const domains = task.showsCandidates ? Array.from(task.candidates, domainOf) : [];
    return { domains, entries: [...entries], struck: Array.from(struck, valuesIn), verdict };
  }
  if (view !== "play") return {};
  const { entries, marks } = app.game.writing;
  return { entries: [...entries], marks: Array.from(marks, valuesIn) };
}

/**
 * The element's `snapshot`. It is a copy, so a script may keep or change it. In play and in an exercise it
 * leaves out the run, since a host page might show it and give the answer away.
 */
export const publicSnapshot = (app: App, state: AppState): ElementSnapshot => ({
  ...emptySnapshot(),
  puzzle: toLine(state.puzzle.givens),
  ...(state.puzzle.rules && { rules: state.puzzle.rules }),
  size: state.puzzle.side,
  selection: selectionOf(state),
  ...(state.snapshot && !hidesRun(state) && runParts(state.snapshot)),
  ...readerParts(app, state),
});
