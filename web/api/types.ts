import type { DefinedMethod } from "../script/types.ts";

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
export type Filter = "none" | "ac3" | "singles" | "gac" | "sac" | "techniques";
export type Technique =
  | "full-house"
  | "hidden-single"
  | "naked-single"
  | "pointing"
  | "claiming"
  | "naked-pair"
  | "x-wing"
  | "hidden-pair"
  | "naked-triple"
  | "swordfish"
  | "hidden-triple"
  | "xy-wing"
  | "xyz-wing"
  | "unique-rectangle"
  | "naked-quad"
  | "jellyfish"
  | "hidden-quad"
  | "bug"
  | "skyscraper"
  | "two-string-kite"
  | "finned-x-wing"
  | "empty-rectangle"
  | "simple-colouring"
  | "x-chain"
  | "finned-swordfish"
  | "w-wing"
  | "hidden-rectangle"
  | "xy-chain"
  | "aic"
  | "finned-jellyfish"
  | "sue-de-coq"
  | "als-xz"
  | "als-xy-wing"
  | "forcing-chain";
export type Variant = "killer" | "jigsaw" | "diagonal" | "antiknight" | "kropki" | "thermo";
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
  /** By default "cuckoo-repair", with the exact solver beside it to prove a puzzle unsolvable. One from `defineMethod` runs on the caller's thread. */
  method?: Method | DefinedMethod;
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

export interface Identified {
  /** The id or title that the text gives the puzzle, or else its number in the text. */
  id: string;
}

export interface SolveResult extends SolveProgress {
  /** In line form; null if the text could not be read. */
  puzzle: string | null;
  /** A built-in method, or the name that was given to `defineMethod`. */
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

export interface FilterResult extends Identified {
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

export interface CountOptions extends ReadOptions {
  /** Stops at this many solutions. */
  limit?: number;
  /** In seconds; by default 10. */
  timeLimit?: number;
  /** Estimates a number that is too large to count. */
  estimate?: boolean;
  /** The seed of the estimate's random samples; by default 1. */
  seed?: number;
}

export interface CountResult extends Identified {
  /** In line form. */
  puzzle: string;
  /** If it is not exact and has no interval, there are at least this many solutions. */
  count: number;
  exact: boolean;
  /** The 95% confidence interval, if the count is an estimate. */
  interval: [number, number] | null;
  samples: number;
  /** Why the answer is less than was asked for; otherwise empty. */
  message: string;
}

/** A value in a cell. Cells count from 0, row by row. */
export interface Candidate {
  cell: number;
  value: number;
}

/** One deduction. Units count from 0: the rows, then the columns, then the boxes. */
export interface Step {
  /** "rule" is a deduction from one of a variant's own rules. */
  technique: Technique | "rule";
  sentence: string;
  removals: Candidate[];
  placements: Candidate[];
  /** On Sudoku Explainer's scale. */
  rating: number;
  /** Where to look, which gives away neither the technique nor what follows. */
  where: string;
  /** The units and the cells that those words name. */
  whereUnits: number[];
  whereCells: number[];
  /** The pattern's cells, the units that hold it, and the units that it acts on. */
  cells: number[];
  units: number[];
  coverUnits: number[];
  /** The pattern's candidates, in two colours where it has two sides. */
  firstColour: Candidate[];
  secondColour: Candidate[];
  fins: Candidate[];
  /** A chain's links, in the order of the argument. An end with several candidates is a group. */
  links: { from: Candidate[]; to: Candidate[]; strong: boolean }[];
}

export interface ExplainOptions extends ReadOptions {
  /** In seconds; by default 60. */
  timeLimit?: number;
}

export interface HintOptions extends ExplainOptions {
  /** Looks only for steps of this technique. */
  technique?: Technique;
  /** Gives every distinct step, and not only the easiest. */
  all?: boolean;
}

export interface HintResult extends Identified {
  puzzle: string | null;
  /** "solved" if the grid is full. With "multiple", the steps hold in each of the puzzle's solutions. */
  status: Status | "found" | "multiple";
  steps: Step[];
  /** Why there is no step, or that the solution is not known to be unique; otherwise empty. */
  message: string;
}

export interface ExplainResult extends HintResult {
  status: Status | "multiple";
  /** In line form, verified against the givens. */
  solution: string | null;
  /** The rating of the hardest step, on Sudoku Explainer's scale. With "gave-up" it is a lower bound. */
  rating: number | null;
  hardest: Technique | null;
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
  /** Present only for a variant: its regions and clues, as a link and the element's `rules` have them. */
  rules?: string;
  /** What was assumed or left out. */
  notes: string[];
  error: string | null;
}

export interface GenerateOptions extends Cancellable {
  /** 4, 6, 8, 9, 12, 16 or 25, or for a variant from 4 to 16; by default 9. */
  size?: number;
  /** The weakest filter that finishes the puzzle: ac3, singles, gac, sac, or none of them. */
  difficulty?: Difficulty;
  /** In place of a difficulty: the hardest technique that the puzzle needs. */
  technique?: Technique;
  /** In place of a difficulty or a technique: makes a variant, as a line of f-puzzles JSON. */
  variant?: Variant;
  seed?: number;
  count?: number;
}

/** Which moment to draw, and how, in the words of a link. With none of these, the picture shows the givens. */
export interface PictureOptions {
  /** Adds the domains that this filter leaves. */
  filter?: Filter;
  /** Stops the filter after this many revisions, and marks the last. */
  revision?: number;
  /** Units revised out of turn, each as "revision:unit". */
  picks?: string | readonly string[];
  /** Rings the values that only this second filter removes. */
  compare?: Filter;
  /** Adds this method's best egg. By default "cuckoo", as in links. */
  method?: Method;
  seed?: number;
  /** The method's parameters. */
  set?: Record<string, number | boolean>;
  maxIterations?: number;
  /** The iteration, or the run's end if that comes first. */
  step?: number;
  /** This many events into the next iteration. */
  op?: number;
  /** Goes on to the first event of this kind, such as "pmx". */
  operator?: string;
  /** Shows the egg of this nest, from 0. */
  nest?: number;
  /** Selects this cell: its number from 0, or a name such as "r5c8". */
  cell?: number | string;
  /** Shows why the filter struck this value from `cell`. */
  value?: number;
  /** Cells, units, values and candidates, such as `["r5c8", "box6", 7, "r1c2=6"]`. */
  highlight?: string | readonly (string | number)[];
  /** False hides the domains. */
  domains?: boolean;
  /** Shows how many values each unit of the egg lacks. */
  unitCosts?: boolean;
  /** "play" shows nothing of the run. */
  view?: "watch" | "play" | "figure";
  /** Shows the grid that this exercise asks about. */
  exercise?: "revision" | "next" | "fill" | Technique;
  theme?: "light" | "dark";
  /** The picture's name, for screen readers. */
  title?: string;
}

export interface ConvertOptions extends ReadOptions, PictureOptions {
  /** The options of a picture are only for "svg". */
  to: "line" | "grid" | "sdk" | "ss" | "csv" | "json" | "link" | "fpuzzles" | "fpuzzles-link" | "svg";
  /** The app's address, to put before the # of each link. */
  site?: string;
}

export interface Catalogue {
  size: number;
  methods: {
    name: Method;
    title: string;
    summary: string;
    citation: string;
    /** What its cost counts. */
    cost: string;
    defaultFilter: Filter;
    /** Where a run gives up if it is given no limit. */
    maxIterations: number;
    takesVariants: boolean;
    parameters: {
      name: string;
      label: string;
      kind: "integer" | "real" | "switch";
      minimum: number;
      maximum: number;
      default: number;
      help: string;
    }[];
  }[];
  filters: { name: Filter; title: string; summary: string; takesVariants: boolean }[];
  techniques: { name: Technique; title: string }[];
}

export interface Solver {
  /** A text that cannot be read gives the status "invalid". Wrong options reject. */
  solve(source: Source, options?: SolveOptions): Promise<SolveResult & Identified>;
  filter(source: Source, options?: ReadOptions & { filter?: Filter }): Promise<FilterResult>;
  /** Gives "unknown" at the time limit, by default 10 seconds. A text that cannot be read rejects. */
  check(source: Source, options?: ReadOptions & { timeLimit?: number }): Promise<Verdict>;
  /** The number of solutions. A text that cannot be read rejects. */
  count(source: Source, options?: CountOptions): Promise<CountResult>;
  /** The easiest next step, from the text's pencil marks if it has any. */
  hint(source: Source, options?: HintOptions): Promise<HintResult>;
  /** The whole path from the givens to the solution, every placement included. */
  explain(source: Source, options?: ExplainOptions): Promise<ExplainResult>;
  /** The text that the command prints. As "svg", one of our links gives that link's moment. A text with a fault rejects. */
  convert(source: Source, options: ConvertOptions): Promise<string>;
  /** An entry for each puzzle of the text, and for each fault. */
  parse(source: Source, options?: ReadOptions): Promise<ParsedPuzzle[]>;
  /** Puzzles with one solution, in line form: one, or an array if `count` is given. */
  generate(options: GenerateOptions & { count: number }): Promise<string[]>;
  generate(options?: GenerateOptions): Promise<string>;
  /** What `methods --json` prints: every method, parameter, filter and technique, with the defaults at this size. */
  methods(options?: Cancellable & { size?: number }): Promise<Catalogue>;
  /** Ends the worker. Calls under way reject with an AbortError. */
  dispose(): void;
}
