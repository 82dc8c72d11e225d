// The state as a link, and back. A link leaves out whatever has its default value, so changing a default
// here would change what every stored link opens.
import { type Catalogue, DEFAULT_OPTIONS, Grain, type Position } from "#wasm/solver";
import { Panel } from "#wasm/ui";
import type { Link } from "../../worker/module.ts";
import { libraryPuzzle, libraryTitle } from "./library.ts";
import { raceOf } from "./race.ts";
import type { RemoteRun } from "./remote-run.ts";
import type { AppState } from "./state.ts";

export const DEFAULT_METHOD = "cuckoo";
const DEFAULT_PANELS: Panel[] = ["grid", "population", "cost"];
const DEFAULT_GRAIN = "iteration";
const DEFAULT_SPEED = 30;
export const NO_SELECTION = { cell: -1, value: 0, nest: -1 };

export const openingLink = (): Link => ({ puzzle: libraryPuzzle("Medium a")!, run: {}, view: {} });

export function initialState(): AppState {
  return {
    ...viewOf({}, []),
    puzzle: openingLink().puzzle,
    clashes: new Int32Array(),
    uniqueness: { verdict: "checking", solutions: [] },
    settings: { ...DEFAULT_OPTIONS, method: DEFAULT_METHOD, filter: "ac3", seed: 1 },
    catalogue: { methods: [], filters: [], difficulties: [] },
    snapshot: null,
    playing: false,
    busy: "",
    toolbar: true,
    theme: "light",
    editing: false,
    canUndo: false,
    canRedo: false,
    race: raceOf([]),
    notice: null,
  };
}

export function oneOf<Name extends string>(noun: string, name: string, names: readonly Name[]): Name {
  if (names.includes(name as Name)) return name as Name;
  throw new Error(`There is no ${noun} "${name}". Choose from: ${names.join(", ")}.`);
}

export function viewOf(view: Link["view"], filters: Catalogue["filters"]) {
  const filterNames = filters.map(({ name }) => name);
  return {
    panels: view.panels?.map((name) => oneOf("panel", name, Panel)) ?? DEFAULT_PANELS,
    grain: oneOf("grain", view.grain || DEFAULT_GRAIN, Grain),
    speed: view.speed ?? DEFAULT_SPEED,
    selection: { cell: view.cell ?? -1, value: view.value ?? 0, nest: view.nest ?? -1 },
    comparison: view.compare ? oneOf("filter", view.compare, filterNames) : "",
  };
}

export const positionOf = (view: Link["view"]): Position => ({
  iteration: view.step ?? 0,
  operation: view.op ?? 0,
  revision: view.revision == null ? null : Math.min(view.revision, 2 ** 31 - 1),
});

const unless = <T>(value: T, usual: T) => (value === usual ? undefined : value);

export function linkOf(state: AppState, { position, picks }: RemoteRun): Link {
  const { puzzle, selection, panels } = state;
  return {
    puzzle: { ...puzzle, title: unless(puzzle.title, libraryTitle(puzzle)) ?? "" },
    run: state.settings,
    view: {
      step: unless(position.iteration, 0),
      op: unless(position.operation, 0),
      revision: position.revision,
      picks,
      panels: panels.join() === DEFAULT_PANELS.join() ? null : panels,
      grain: unless(state.grain, DEFAULT_GRAIN),
      speed: unless(state.speed, DEFAULT_SPEED),
      nest: unless(selection.nest, -1),
      cell: unless(selection.cell, -1),
      value: unless(selection.value, 0),
      compare: state.comparison,
      race: panels.includes("race") ? state.race.lanes : [],
    },
  };
}
