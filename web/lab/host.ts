import type { NamedPuzzle, Options } from "#wasm/lab";

/** What the lab, which is loaded on demand, may ask of the app. */
export interface LabHost {
  /** The puzzle that is on screen at this moment. */
  readonly puzzle: NamedPuzzle;
  /** The app's address with `#experiment=` and this value, which must be safe in a URL. */
  linkTo(experiment: string): string;
  /** Hides the lab, which keeps its state and its workers, and opens a run on the timeline. */
  watch(puzzle: NamedPuzzle, settings: Options): void;
}

/** What the app may ask of the lab. */
export interface OpenLab {
  /** Opens a link's experiment. Somebody else wrote it, so it waits for a click before it takes the cores. */
  openShared(experiment: string): void;
  dispose(): Promise<void>;
}
