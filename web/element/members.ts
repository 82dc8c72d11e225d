// The one description of the element's attributes. The types for JSX and Vue are derived from it, and
// web/bundle makes the manifest and the types of the class's properties from its text.
import type { Filter, Method, Technique } from "../api/types.ts";

export type PanelName =
  "grid" | "population" | "cost" | "filter" | "search" | "parameters" | "race" | "operator" | "pseudocode";
export type ControlName =
  | "rewind"
  | "back"
  | "play"
  | "step"
  | "solve"
  | "slider"
  | "speed"
  | "domains"
  | "unit-costs"
  | "zoom"
  | "sentence"
  | "legend"
  | "caption";
export type OperatorName =
  | "note"
  | "pmx"
  | "sorting-crossover"
  | "crossover"
  | "mutation"
  | "flight"
  | "build"
  | "replace"
  | "reject"
  | "abandon"
  | "restart";

type Numeric = number | `${number}`;
type Switch = boolean | "" | "true" | "false";
/** A switch that is off unless it is given, and so reads as a boolean. Every other property reads as text. */
type Flag = Switch;
/** An array, or its items parted by spaces or commas. */
type List<Item> = string | readonly Item[];

/** What each attribute takes as a property. `null` and `undefined` remove the attribute. */
export interface CuckooSudokuProperties {
  /**
   * Text in any supported format, or a name from the library, such as "Hard a".
   * @default "Medium a"
   */
  puzzle: string;
  /** The title to show. */
  puzzleTitle: string;
  /** Pencil marks, as in a link. */
  marks: string;
  /** A variant's regions and clues, as in a link: "1,antiknight,killercage:00E-7". */
  rules: string;
  /**
   * "figure" shows the named panels alone, and "play" lets the reader solve the puzzle.
   * @default "watch"
   */
  view: "watch" | "play" | "figure";
  /** The id of another element, whose run this one shows. */
  follow: string;

  /**
   * The method that searches.
   * @default "cuckoo"
   */
  method: Method;
  /** The text of a method in JavaScript, which then searches unless `method` names another. It needs `allow-scripts`. */
  script: string;
  /** Lets scripts run: the one in `script`, those that the reader writes, and those of links that the reader agrees to. It is read once. */
  allowScripts: Flag;
  /** The filter that prunes the domains first. By default the method's own. */
  filter: Filter;
  /**
   * From 0 to 4294967295.
   * @default 1
   */
  seed: Numeric;
  /** The method's parameters, as in "nests=20 abandon=0.3". */
  set: string | Readonly<Record<string, number | boolean>>;
  /** Where the run gives up. By default the method's own limit. */
  maxIterations: Numeric;

  /**
   * The iteration to open on.
   * @default 0
   */
  step: Numeric;
  /** How many events into the next iteration to open. */
  op: Numeric;
  /** The revision of the filter to open on. */
  revision: Numeric;
  /** Units revised out of turn, each as "revision:unit". */
  picks: List<`${number}:${number}`>;
  /** Goes to the first event of this kind at or after `step`. */
  operator: OperatorName;
  /** Plays between two steps, over and over. A step is an iteration (10), an event of the next ("10:3"), a revision ("r5") or "end". */
  loop: boolean | string | readonly [number | string, number | string];
  /** Plays once seen. */
  autoplay: Flag;
  /**
   * Steps a second; 0 is flat out.
   * @default 30
   */
  speed: Numeric;
  /**
   * The size of a step.
   * @default "iteration"
   */
  grain: "revision" | "operator" | "iteration" | "improvement";

  /** The panels to show. By default the grid, the population and the cost, and in a figure the grid. */
  panels: List<PanelName>;
  /** Panels, in the order in which they take a place that they share. */
  front: List<PanelName>;
  /** A figure's controls. With no value, the usual few. A list may also name "method", "filter", "seed" and the method's parameters. */
  controls: boolean | List<ControlName | (string & {})>;
  /** Keeps the toolbar, which is otherwise left out when `panels` is given. */
  toolbar: Flag;
  /** Cells ("r5c8"), units ("row5", "column8", "box6"), values (7) and candidates ("r5c8=6") to point at. */
  highlight: List<string | number>;
  /** By default the page's. */
  theme: "light" | "dark";
  /** Shows each cell's domain. It is on unless it is false. */
  domains: Switch;
  /** Shows how many values each row, column and box lacks. */
  unitCosts: Switch;
  /** Shows where two solutions differ. */
  bothSolutions: Switch;
  /** Opens the editor. */
  edit: Switch;
  /** A second filter to compare with. */
  compare: Filter;
  /** The selected nest, from 0. */
  nest: Numeric;
  /** The selected cell, or the one that exercise="fill" asks for: its number from 0, or a name such as "r5c8". */
  cell: Numeric | `r${number}c${number}`;
  /** The struck value of the selected cell to explain. */
  value: Numeric;
  /** The tab of the search panel. */
  searchTab: "operator" | "pseudocode" | "events";
  /** The row of the operator's picture, from 0. */
  row: Numeric;
  /** The mutation of a flight's picture, from 0. */
  mutation: Numeric;

  /** Up to four lanes. A method starts a lane, and pairs such as "seed:7" set it up. */
  race: List<Method | `${string}:${string}`>;
  /** The iteration of each lane. */
  raceSteps: List<number>;
  /** Whether the race goes on from there. */
  racing: Switch;
  /** The axis of the race's plot. */
  raceBy: "evaluations" | "time";

  /** Asks the reader for the next move: a revision's removals, a technique's step, any easiest step, or the value of `cell`. */
  exercise: "revision" | "next" | "fill" | Technique;
  /** Replaces the exercise's own prompt. */
  question: string;
  /** A player's entries and marks, as in a link. */
  progress: string;
  /** The seconds on the player's clock. */
  elapsed: Numeric;
  /** The player's selected cells, from 0. */
  selected: List<number>;

  /** The folder that copied links and the lessons point to. */
  site: string;
  /** Binds the element to the address bar. It is read once. */
  address: Flag;
  /** With `address`, shows the introduction when the address has no link. It is read once. */
  welcome: Flag;
}

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** What a template may write: each of those, under its property's name or its attribute's. */
export type CuckooSudokuProps = {
  [Name in keyof CuckooSudokuProperties as Name | KebabCase<Name>]?:
    CuckooSudokuProperties[Name] | null | undefined;
};
