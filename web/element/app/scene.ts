// The state as a link, and back. A link leaves out whatever has its default value, so changing a default
// here would change what every stored link opens.
import { type Catalogue, DEFAULT_OPTIONS, Grain, type Position } from "#wasm/solver";
import {
  DEFAULT_AIDS,
  DEFAULT_APPEARANCE,
  DEFAULT_DISPLAY,
  type Display,
  type Figure,
  Panel,
  ViewKind,
} from "#wasm/ui";
import type { Link } from "../../worker/module.ts";
import { exerciseKeys } from "./exercise.ts";
import { figureKeys, figureOf } from "./figure.ts";
import { NEW_GAME } from "./game.ts";
import { NO_HELP } from "./hints.ts";
import { libraryPuzzle, libraryTitle } from "./library.ts";
import { hasFixedEnd } from "./loop.ts";
import { LAST_REVISION } from "./position.ts";
import { raceOf } from "./race.ts";
import type { RemoteRun } from "./remote-run.ts";
import type { AppState } from "./state.ts";
import { stoppedAt } from "./stopwatch.ts";

export const DEFAULT_METHOD = "cuckoo";
const usualPanels = (view: ViewKind): Panel[] =>
  view === "figure" ? ["grid"] : ["grid", "population", "cost"];
const DEFAULT_GRAIN = "iteration";
/**
 * In steps a second. An operator's picture needs time to be read, and so do the few steps of a short loop.
 */
const usualSpeed = ({ eventKind, loop }: Figure) => (eventKind ? 1 : loop && hasFixedEnd(loop) ? 4 : 30);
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
    catalogue: { methods: [], filters: [], difficulties: [], techniques: [], variants: [] },
    snapshot: null,
    playing: false,
    busy: "",
    toolbar: true,
    allowsScripts: false,
    theme: "light",
    draft: { rule: "", cells: new Int32Array(), value: null, erases: false },
    used: null,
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

/**
 * Returns the name if it is one of `names`, and otherwise throws an error that lists them and names the
 * link's `key`.
 */
export function oneOf<Name extends string>(
  noun: string,
  name: string,
  names: readonly Name[],
  key = noun,
): Name {
  if (names.includes(name as Name)) return name as Name;
  const place = key === noun ? "" : `The value of ${key} is wrong. `;
  throw new Error(`${place}There is no ${noun} "${name}". Choose from: ${names.join(", ")}.`);
}

/** Whoever sends a link with the race in it means the race to be seen, even where there is room for one panel. */
const usualFront = (panels: Panel[]): Panel[] => (panels.includes("race") ? ["race"] : []);

function displayOf(view: Link["view"], panels: Panel[]): Display {
  return {
    front: view.front?.map((name) => oneOf("panel", name, Panel, "front")) ?? usualFront(panels),
    domains: view.domains ?? DEFAULT_DISPLAY.domains,
    unitCosts: view.unitCosts ?? null,
    bothSolutions: view.bothSolutions ?? false,
    searchTab: view.searchTab
      ? SEARCH_TABS.indexOf(oneOf("search tab", view.searchTab, SEARCH_TABS, "search-tab"))
      : 0,
    row: view.row ?? -1,
    mutation: view.mutation ?? -1,
    raceByTime: Boolean(view.raceBy) && oneOf("race axis", view.raceBy!, RACE_AXES, "race-by") === "time",
  };
}

export function viewOf(view: Link["view"], filters: Catalogue["filters"], clashes: ArrayLike<number>) {
  const filterNames = filters.map(({ name }) => name);
  const kind = oneOf("view", view.view || "watch", ViewKind);
  const named = view.panels && [...new Set(view.panels)].map((name) => oneOf("panel", name, Panel, "panels"));
  const panels = named && (named.length > 0 || kind !== "figure") ? named : usualPanels(kind);
  const figure = figureOf(view);
  return {
    view: kind,
    figure,
    panels,
    display: displayOf(view, panels),
    editing: kind === "watch" && (view.edit ?? clashes.length > 0),
    grain: oneOf("grain", view.grain || DEFAULT_GRAIN, Grain),
    speed: view.speed ?? usualSpeed(figure),
    selection: { cell: view.cell ?? -1, value: view.value ?? 0, nest: view.nest ?? -1 },
    comparison: view.compare ? oneOf("filter", view.compare, filterNames, "compare") : "",
  };
}

export const positionOf = (view: Link["view"]): Position => ({
  iteration: view.step ?? 0,
  operation: view.op ?? 0,
  revision: view.revision == null ? null : Math.min(view.revision, LAST_REVISION),
});

/** Leaves a default value out of a link. */
const unless = <T>(value: T, usual: T) => (value === usual ? undefined : value);

const linkedPuzzle = ({ puzzle }: AppState) => ({
  ...puzzle,
  title: unless(puzzle.title, libraryTitle(puzzle)) ?? "",
});

/** The puzzle for someone to play, with nothing of the run. */
export const puzzleLink = (state: AppState, game: Link["view"] = {}): Link => ({
  puzzle: linkedPuzzle(state),
  run: { method: "" },
  view: { view: "play", highlight: state.figure.highlight, ...game },
});

export function linkOf(state: AppState, { position, picks }: RemoteRun, withLanes: boolean): Link {
  const { selection, panels, display, race } = state;
  return {
    puzzle: linkedPuzzle(state),
    run: state.settings,
    view: {
      view: unless(state.view, "watch"),
      ...figureKeys(state.figure),
      // The link opens on the first such event from its step on, so that must be the one on screen.
      ...(state.snapshot &&
        state.snapshot.search?.event?.kind !== state.figure.eventKind && { eventKind: "" }),
      step: unless(position.iteration, 0),
      op: unless(position.operation, 0),
      revision: position.revision,
      picks,
      panels: panels.join() === usualPanels(state.view).join() ? null : panels,
      grain: unless(state.grain, DEFAULT_GRAIN),
      speed: unless(state.speed, usualSpeed(state.figure)),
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
      ...exerciseKeys(state),
    },
  };
}
