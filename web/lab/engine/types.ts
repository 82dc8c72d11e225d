import type { NamedPuzzle, RunSettings } from "../host.ts";

export interface OfferedMethod {
  name: string;
  title: string;
  /** Ranges and defaults are those of a 9×9 grid. */
  parameters: { name: string; help: string; minimum: number; maximum: number; fallback: number }[];
}

/** What an experiment can be made of, and made into. */
export interface Offer {
  methods: OfferedMethod[];
  filters: { name: string; title: string }[];
  puzzles: NamedPuzzle[];
  exports: { file: string; summary: string }[];
}

export type Measure = "evaluations" | "iterations" | "seconds";

export interface Plan {
  title: string;
  description: string;
  fingerprint: string;
  puzzles: string[];
  variants: string[];
  mostRuns: number;
  /** The one to show first. */
  measure: Measure;
}

export type Trial = [series: number, index: number];

export interface Outlook {
  done: number;
  left: number;
  /** Seconds, summed over runs. */
  workDone: number;
  workLeft: number;
}

export const ALL_PUZZLES = -1;

export interface View {
  measure: Measure;
  baseline: number;
  puzzle: number;
  /** Of a figure, in pixels. */
  width: number;
}

export interface Table {
  title: string;
  note: string;
  header: string[];
  labelColumns: number;
  /** `variant` is -1 in a row that stands for no one series. */
  rows: { cells: string[]; puzzle: number; variant: number }[];
  omitted: number;
}

export type SheetName = "success" | "effort" | "tests";

export interface Sheet {
  findings: string[];
  /** SVG documents. */
  figures: string[];
  tables: Table[];
}

export interface RunsQuery {
  puzzle: number;
  variant: number;
  from: number;
  count: number;
}

export interface RunList {
  puzzle: NamedPuzzle & { candidates: number[] };
  total: number;
  /** `efforts` are evaluations, iterations and time, as text. */
  runs: { solved: boolean; ending: string; efforts: string[]; settings: RunSettings }[];
}
