import type { SolveResult, Status } from "../api/types.ts";
import type { OperatorName } from "./members.ts";

export interface ElementState {
  status: Status | "idle" | "running" | "paused";
  /** In line form; null until the element has started. */
  puzzle: string | null;
  /** In line form, verified against the givens; null unless the status is "solved". */
  solution: string | null;
  iteration: number;
  /** Null while there is neither a search nor a solution. */
  bestCost: number | null;
}

/** What the reader has chosen. Cells and nests count from 0, and cells go row by row. */
export interface Selection {
  cell: number | null;
  /** A player may choose several, of which `cell` is the last. */
  cells: number[];
  /** A struck value of that cell, which is being explained. */
  value: number | null;
  nest: number | null;
}

/** A candidate solution. */
export interface Egg {
  /** A value a cell, and 0 in a cell that a partial grid leaves open. */
  values: number[];
  /** Only a solution costs 0. */
  cost: number;
}

/** One thing that the filter or the search did. */
export interface RunEvent {
  kind: "revision" | OperatorName;
  sentence: string;
}

/** The moment on screen. In play and in an exercise it holds nothing of the run. */
export interface ElementSnapshot {
  /** In line form; null until the element has started. */
  puzzle: string | null;
  /** Only of a variant: its regions and clues, as the attribute of this name has them. */
  rules?: string;
  /** The side of the grid, such as 9. */
  size: number;
  /** As the attributes of these names. `revision` is null once the filter has ended. */
  position: { step: number; op: number; revision: number | null };
  /** What has just happened, in words. */
  sentence: string;
  /** For each cell, the values that the filter has left it. */
  domains: number[][];
  /** An egg a nest. Empty until the search starts. */
  population: Egg[];
  best: Egg | null;
  /** The iteration's operations up to this moment, or the filter's last revision. */
  events: RunEvent[];
  selection: Selection;
  /** In play and in an exercise: for each cell, the value that the reader wrote, or 0. */
  entries?: number[];
  /** In play: each cell's centre marks. */
  marks?: number[][];
  /** In an exercise: the values that the reader struck in each cell. */
  struck?: number[][];
  /** In an exercise. */
  verdict?: "open" | "wrong" | "partly" | "right" | "shown";
}

/** One change that the reader made. Only an exercise strikes and restores values. */
export interface Entry {
  cell: number;
  /** 0 if the cell was erased. */
  value: number;
  action: "write" | "erase" | "strike" | "restore";
}

export interface Completion {
  puzzle: string;
  /** In play: the finished grid in line form, and the time on the clock. */
  solution: string | null;
  seconds: number | null;
  /** The kind of exercise that was answered; null in play. */
  exercise: string | null;
}

export interface CuckooSudokuEventMap {
  /** The puzzle is on screen. */
  ready: CustomEvent<ElementState>;
  /** The run has moved. It fires at most once a frame. */
  progress: CustomEvent<ElementState>;
  /** The run has reached its end. */
  finish: CustomEvent<SolveResult>;
  /** Something is wrong, and `message` is on screen. */
  error: CustomEvent<{ message: string }>;
  /** The reader has chosen a cell, a value or a nest, or has let one go. */
  select: CustomEvent<Selection>;
  /** The reader has written, erased, struck or restored a value, in play or in an exercise. */
  entry: CustomEvent<Entry>;
  /** The reader has finished the puzzle, or has answered the exercise correctly. */
  complete: CustomEvent<Completion>;
}

export type Emit = <Type extends keyof CuckooSudokuEventMap>(
  type: Type,
  detail: CuckooSudokuEventMap[Type]["detail"],
) => void;
