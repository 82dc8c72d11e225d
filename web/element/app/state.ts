import type { Catalogue, Grain, LaneView, Options, Position, Snapshot } from "#wasm/solver";
import type { Difficulty } from "../../api/types.ts";
import type { Puzzle } from "../../worker/module.ts";

export const PANELS = ["grid", "population", "cost", "filter", "search", "parameters", "race"] as const;
export type Panel = (typeof PANELS)[number];

/** As `solve::normalise` spells them. */
export type RunSettings = Options;

export interface Uniqueness {
  verdict: "checking" | "unique" | "multiple" | "none" | "unknown";
  /** Two solutions, if the verdict is "multiple". */
  solutions: Uint8Array[];
}

/** -1 or 0 where nothing is selected. */
export interface Selection {
  cell: number;
  value: number;
  nest: number;
}

export interface Race {
  lanes: RunSettings[];
  /** One a lane once the race has started. */
  views: LaneView[];
  running: boolean;
}

export interface Notice {
  kind: "info" | "error";
  text: string;
}

/** All that is on screen. It is replaced, never changed, so a part's identity tells whether it is new. */
export interface AppState {
  puzzle: Puzzle;
  /** Givens that clash, which only editing can bring about. */
  clashes: Int32Array;
  uniqueness: Uniqueness;
  settings: RunSettings;
  catalogue: Catalogue;
  /** Null until the worker has answered for this puzzle and these settings. */
  snapshot: Snapshot | null;
  playing: boolean;
  /** Steps a second; 0 is flat out. */
  speed: number;
  grain: Grain;
  /** What the worker is busy with, such as "Generating a puzzle"; empty if nothing. */
  busy: string;
  panels: Panel[];
  /** Whether to offer the puzzle, sharing and panel controls. An embedded figure has only the timeline. */
  toolbar: boolean;
  theme: "light" | "dark";
  selection: Selection;
  /** The filter to compare with; empty for none. */
  comparison: string;
  editing: boolean;
  canUndo: boolean;
  canRedo: boolean;
  race: Race;
  notice: Notice | null;
}

export type Dialog = "library" | "import" | "export" | "embed" | "lab" | "lessons" | "shortcuts";

export type Command =
  | { type: "play" | "pause" | "solve" | "rewind" | "stepForward" | "stepBack" }
  | { type: "seek"; position: Partial<Position> }
  | { type: "setSpeed"; speed: number }
  | { type: "setGrain"; grain: Grain }
  | { type: "reviseUnit"; unit: number }
  | { type: "compare"; filter: string }
  | { type: "select"; selection: Partial<Selection> }
  | { type: "setMethod"; method: string }
  | { type: "setFilter"; filter: string }
  | { type: "setSeed"; seed: number }
  | { type: "setMaxIterations"; maxIterations: number | null }
  | { type: "setParameter"; name: string; value: number }
  | { type: "resetParameters" | "newSeed" }
  | { type: "setPanels"; panels: Panel[] }
  | { type: "setTheme"; theme: "light" | "dark" }
  | { type: "setEditing"; editing: boolean }
  | { type: "setCell"; cell: number; value: number }
  | { type: "undo" | "redo" }
  | { type: "blankPuzzle"; side: number }
  | { type: "generate"; side: number; difficulty: Difficulty }
  | { type: "cancel" }
  | { type: "addLane" | "startRace" | "stopRace" }
  | { type: "removeLane"; lane: number }
  | { type: "setLane"; lane: number; settings: Partial<RunSettings> }
  | { type: "openDialog"; dialog: Dialog }
  | { type: "copyLink" | "dismissNotice" };

/** What a view needs of the application. */
export interface Store {
  readonly state: AppState;
  dispatch(command: Command): void;
  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}
