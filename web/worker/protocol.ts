/** What an operation may use while it runs. */
export interface Task<Progress = unknown> {
  /**
   * Calls `work(seconds)` until it returns true, reading the worker's other messages in between.
   * Throws if the caller cancels, so clean up in `finally`.
   */
  slices(work: (seconds: number) => boolean): Promise<void>;
  progress(progress: Progress): void;
}

/** A worker makes these anew for each session. One named `endSession` frees what its session holds. */
export type Operations = Record<string, (input: never, task: Task) => unknown>;

export type Request =
  | { kind: "start"; id: number; wasm: ArrayBuffer }
  | { kind: "call"; id: number; session?: number; operation: string; input: unknown }
  | { kind: "end"; id: number; session: number }
  | { kind: "cancel"; id: number }
  | { kind: "ping"; id: number };

export type Reply =
  | { kind: "result" | "progress"; id: number; value: unknown }
  | { kind: "error" | "crash" | "script-error"; id: number; message: string }
  | { kind: "pong"; id: number };
