import script from "#file/lab-worker.js";
import wasm from "#file/lab.wasm";
import { WorkerClient, WorkerFailure } from "../worker/client.ts";
import { RestartingWorker } from "../worker/connection.ts";
import type { Journal } from "./result-store.ts";
import type { LabOperations } from "./worker.ts";

export type LabWorker = WorkerClient<LabOperations>;

export const startWorker = (): Promise<LabWorker> => WorkerClient.start<LabOperations>(script, wasm);

/** The worker that schedules the open experiments and reports on them. If it dies, a new one takes over. */
export class Coordinator extends RestartingWorker<LabOperations, LabWorker> {
  /** The page holds each file and the lines of its finished runs, so no worker's death loses any. */
  #experiments = new Map<string, { text: string; journal: Journal }>();

  /** Returns how many lines were damaged. */
  open(key: string, text: string, journal: Journal): Promise<number> {
    this.#experiments.set(key, { text, journal });
    return this.ask("open", { key, text, lines: journal.lines });
  }

  /** Frees an experiment's memory. A worker that cannot be asked holds none. */
  forget(key: string): void {
    this.#experiments.delete(key);
    this.call("close", key).catch(() => {});
  }

  /** If the worker dies, a new one is asked. So the operation must be one that is safe to repeat. */
  ask: LabWorker["call"] = (operation, input) =>
    this.call(operation, input).catch((error: Error) =>
      error instanceof WorkerFailure ? this.call(operation, input) : Promise.reject(error),
    );

  protected async start(): Promise<LabWorker> {
    const worker = await startWorker();
    for (const [key, { text, journal }] of this.#experiments) {
      await worker.call("open", { key, text, lines: journal.lines });
    }
    return worker;
  }
}
