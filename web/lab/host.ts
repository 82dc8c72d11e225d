import type { NamedPuzzle, Options } from "#wasm/lab";

/** What the lab, which is loaded on demand, may ask of the app. */
export interface LabHost {
  /** The puzzle on screen. */
  readonly puzzle: Pick<NamedPuzzle, "title" | "line">;
  /** The value of `experiment` in the link that opened the lab, still encoded as the lab wrote it. */
  readonly sharedExperiment: string | null;
  /** The app's address with `#experiment=` and this value, which must be safe in a URL. */
  linkTo(experiment: string): string;
  /** Hides the lab, which keeps its state and its workers, and opens a run on the timeline. */
  watch(puzzle: NamedPuzzle, settings: Options): void;
}
