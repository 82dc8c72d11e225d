export interface RunSettings {
  method: string;
  filter: string;
  seed: number;
  parameters: Record<string, number>;
  maxIterations: number | null;
}

/** A puzzle in line form. */
export interface NamedPuzzle {
  title: string;
  line: string;
  /** Pencil marks as bit sets, if it has any. */
  candidates?: number[];
}

/** What the lab, which is loaded on demand, may ask of the app. */
export interface LabHost {
  /** The puzzle on screen. */
  readonly puzzle: NamedPuzzle;
  /** The value of `experiment` in the link that opened the lab, still encoded as the lab wrote it. */
  readonly sharedExperiment: string | null;
  /** The app's address with `#experiment=` and this value, which must be safe in a URL. */
  linkTo(experiment: string): string;
  /** Hides the lab, which keeps its state and its workers, and opens a run on the timeline. */
  watch(puzzle: NamedPuzzle, settings: RunSettings): void;
}

/** `openLab` runs once an element; its dialog is then hidden and shown. `dispose` frees its workers. */
export type OpenLab = (container: HTMLElement, host: LabHost) => Promise<{ dispose(): void }>;
