import type { MethodInfo, NamedPuzzle, Options } from "#wasm/lab";

/** What the lab, which is loaded on demand, may ask of the app. */
export interface LabHost {
  /** The puzzle that is on screen at this moment. */
  readonly puzzle: NamedPuzzle;
  /** The scripted methods that the app has loaded. */
  readonly scripts: { info: MethodInfo; source: string }[];
  /** Whether these scripts may run. The reader is shown those that are new, and asked. */
  seekConsent(sources: string[]): Promise<boolean>;
  /** The app's address with `#experiment=` and this value, which must be safe in a URL. */
  linkTo(experiment: string): string;
  /** Hides the lab, which keeps its state and its workers, and opens a run on the timeline. */
  watch(puzzle: NamedPuzzle, settings: Options, script?: string): void;
}

/** What the app may ask of the lab. */
export interface OpenLab {
  /** Opens a link's experiment. Somebody else wrote it, so it does not start until the reader clicks Run. */
  openShared(experiment: string): void;
  /** Opens the form on an experiment that sets one of the host's scripts against a built-in method. */
  compare(method: string, rival: string): void;
  dispose(): Promise<void>;
}
