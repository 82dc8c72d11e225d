// The state as a link, and back. A link leaves out whatever has its default value, so changing a default
// here would change what every stored link opens.
import { type Catalogue, DEFAULT_OPTIONS, Grain, type Position } from "#wasm/solver";
import { DEFAULT_AIDS, DEFAULT_APPEARANCE, DEFAULT_DISPLAY, type Display, Panel, ViewKind } from "#wasm/ui";
import type { Link } from "../../worker/module.ts";
import { exerciseKeys } from "./exercise.ts";
import { NEW_GAME } from "./game.ts";
import { NO_HELP } from "./hints.ts";
import { libraryPuzzle, libraryTitle } from "./library.ts";
import { raceOf } from "./race.ts";
import type { RemoteRun } from "./remote-run.ts";
import type { AppState } from "./state.ts";
import { stoppedAt } from "./stopwatch.ts";

export const DEFAULT_METHOD = "cuckoo";
const DEFAULT_PANELS: Panel[] = ["grid", "population", "cost"];
const DEFAULT_GRAIN = "iteration";
const DEFAULT_SPEED = 30;
const SEARCH_TABS = ["operator", "pseudocode", "events"];
const RACE_AXES = ["evaluations", "time"];
export const NO_SELECTION = { cell: -1, value: 0, nest: -1 };

export const openingLink = (): Link => ({ puzzle: libraryPuzzle("Medium a")!, run: {}, view: {} });

export function initialState(): AppState {
  return {
    ...viewOf({}, [], []),
    puzzle: openingLink().puzzle,
    clashes: new Int32Array(),
    uniqueness: { verdict: "checking", solutions: [] },
    settings: { ...DEFAULT_OPTIONS, method: DEFAULT_METHOD, filter: "ac3", seed: 1 },
    catalogue: { methods: [], filters: [], difficulties: [], techniques: [] },
    snapshot: null,
    playing: false,
    busy: "",
    toolbar: true,
    theme: "light",
    canUndo: false,
    canRedo: false,
    race: raceOf([]),
    chapter: null,
    storyPaused: false,
    notice: null,
    help: NO_HELP,
    rating: null,
    game: NEW_GAME,
    selected: new Int32Array(),
    aids: DEFAULT_AIDS,
    paused: false,
    ...stoppedAt(0),
    appearance: DEFAULT_APPEARANCE,
    exercise: null,
    speech: { sentence: "" },
  };
}

export function oneOf<Name extends string>(noun: string, name: string, names: readonly Name[]): Name {
  if (names.includes(name as Name)) return name as Name;
  throw new Error(`There is no ${noun} "${name}". Choose from: ${names.join(", ")}.`);
}

/** Whoever sends a link with the race in it means the race to be seen, even where there is room for one panel. */
const usualFront = (panels: Panel[]): Panel[] => (panels.includes("race") ? ["race"] : []);

function displayOf(view: Link["view"], panels: Panel[]): Display {
  return {
    front: view.front?.map((name) => oneOf("panel", name, Panel)) ?? usualFront(panels),
    domains: view.domains ?? DEFAULT_DISPLAY.domains,
    unitCosts: view.unitCosts ?? null,
    bothSolutions: view.bothSolutions ?? false,
    searchTab: view.searchTab ? SEARCH_TABS.indexOf(oneOf("search tab", view.searchTab, SEARCH_TABS)) : 0,
    row: view.row ?? -1,
    mutation: view.mutation ?? -1,
    raceByTime: Boolean(view.raceBy) && oneOf("race axis", view.raceBy!, RACE_AXES) === "time",
  };
}

export function viewOf(view: Link["view"], filters: Catalogue["filters"], clashes: ArrayLike<number>) {
  const filterNames = filters.map(({ name }) => name);
  const panels = view.panels?.map((name) => oneOf("panel", name, Panel)) ?? DEFAULT_PANELS;
  const kind = oneOf("view", view.view || "watch", ViewKind);
  return {
    view: kind,
    figure: { highlight: "" },
    panels,
    display: displayOf(view, panels),
    editing: kind === "watch" && (view.edit ?? clashes.length > 0),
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

const linkedPuzzle = ({ puzzle }: AppState) => ({
  ...puzzle,
  title: unless(puzzle.title, libraryTitle(puzzle)) ?? "",
});

/** The puzzle for someone to play, with nothing of the run. */
export const puzzleLink = (state: AppState, game: Link["view"] = {}): Link => ({
  puzzle: linkedPuzzle(state),
  run: { method: "" },
  view: { view: "play", ...game },
});

export function linkOf(state: AppState, { position, picks }: RemoteRun, withLanes: boolean): Link {
  const { selection, panels, display, race } = state;
  return {
    puzzle: linkedPuzzle(state),
    run: state.settings,
    view: {
      view: unless(state.view, "watch"),
      ...exerciseKeys(state),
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
      race: withLanes ? race.lanes : [],
      raceSteps: Float64Array.from(race.views, ({ iterations }) => iterations),
      racing: race.running,
      raceBy: display.raceByTime ? "time" : "",
      front: display.front.join() === usualFront(panels).join() ? null : display.front,
      edit: state.editing || (state.clashes.length > 0 ? false : null),
      domains: unless(display.domains, DEFAULT_DISPLAY.domains),
      unitCosts: display.unitCosts,
      bothSolutions: display.bothSolutions,
      row: unless(display.row, -1),
      mutation: unless(display.mutation, -1),
      searchTab: display.searchTab > 0 ? SEARCH_TABS[display.searchTab] : "",
    },
  };
}
