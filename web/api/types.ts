export type Method =
  | "cuckoo"
  | "cuckoo-literal"
  | "cuckoo-repair"
  | "exact"
  | "genetic"
  | "annealing"
  | "tabu"
  | "swarm"
  | "ants"
  | "bees";
export type Filter = "none" | "ac3" | "singles" | "gac" | "sac";
export type Status = "solved" | "gave-up" | "unsolvable" | "invalid";
export type Difficulty = "easy" | "medium" | "hard" | "expert" | "extreme";

/** Text in any supported format, the name of a puzzle in the library, or the bytes of a file. */
export type Source = string | Uint8Array | Blob;

export interface Cancellable {
  /** Aborting stops the work and rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

export interface ReadOptions extends Cancellable {
  /** The symbols of a grid beyond 9×9, where the text leaves them open. */
  alphabet?: "1-G" | "0-F" | "A-P";
  /** Whether sixteen lines of sixteen characters are one grid or sixteen. */
  size?: 4 | 16;
}

export interface SolveOptions extends ReadOptions {
  /** By default "cuckoo-repair", with the exact solver beside it to prove a puzzle unsolvable. */
  method?: Method;
  /** By default the method's own. */
  filter?: Filter;
  /** From 0 to 2³² − 1; by default 1. */
  seed?: number;
  maxIterations?: number;
  maxEvaluations?: number;
  /** In seconds. */
  timeLimit?: number;
  /** The method's parameters, as with --set. */
  set?: Record<string, number | boolean>;
  /** Called about twenty times a second, and once at the end. If it throws or rejects, so does the call. */
  onProgress?: (progress: SolveProgress) => unknown;
}

export interface SolveProgress {
  /** The best so far; null until there is a first population. */
  cost: number | null;
  iterations: number;
  evaluations: number;
  seconds: number;
}

export interface SolveResult extends SolveProgress {
  /** In line form; null if the text could not be read. */
  puzzle: string | null;
  method: Method;
  filter: Filter;
  seed: number;
  status: Status;
  /** In line form, verified against the givens. */
  solution: string | null;
  solvedByFilter: boolean;
  /** Why the puzzle is invalid or unsolvable, or which limit was reached; otherwise empty. */
  message: string;
}

export interface FilterResult {
  puzzle: string | null;
  filter: Filter;
  /** "gave-up" if the filter leaves cells open. */
  status: Status;
  openCells: number | null;
  /** Summed over the open cells. */
  candidates: number | null;
  /** The values left in each cell. */
  domains: number[][] | null;
  message: string;
}

export type Verdict = "unique" | "multiple" | "none" | "unknown";

export interface CheckResult {
  verdict: Verdict;
  /** Up to two, in line form. */
  solutions: string[];
}

export interface ParsedPuzzle {
  /** In line form; null if this part of the text could not be read. */
  puzzle: string | null;
  title: string;
  /** Where it starts in the text, or where the fault is. */
  line: number;
  format: string;
  /** The pencil marks of each cell, if the text has any. */
  candidates: number[][] | null;
  /** What was assumed or left out. */
  notes: string[];
  error: string | null;
}

export interface GenerateOptions extends Cancellable {
  /** 4, 6, 8, 9, 12, 16 or 25; by default 9. */
  size?: number;
  /** The weakest filter that finishes the puzzle: ac3, singles, gac, sac, or none of them. */
  difficulty?: Difficulty;
  seed?: number;
  count?: number;
}

export interface Solver {
  /** A text that cannot be read gives the status "invalid". Wrong options reject. */
  solve(source: Source, options?: SolveOptions): Promise<SolveResult>;
  filter(source: Source, options?: ReadOptions & { filter?: Filter }): Promise<FilterResult>;
  /** Gives "unknown" at the time limit, by default 10 seconds. A text that cannot be read rejects. */
  check(source: Source, options?: ReadOptions & { timeLimit?: number }): Promise<Verdict>;
  /** An entry for each puzzle of the text, and for each fault. */
  parse(source: Source, options?: ReadOptions): Promise<ParsedPuzzle[]>;
  /** Puzzles with one solution, in line form: one, or an array if `count` is given. */
  generate(options: GenerateOptions & { count: number }): Promise<string[]>;
  generate(options?: GenerateOptions): Promise<string>;
  /** Ends the worker. Calls under way reject with an AbortError. */
  dispose(): void;
}
