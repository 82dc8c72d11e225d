import script from "#file/lab-worker.js";
import wasm from "#file/lab.wasm";
import { WorkerClient, WorkerFailure } from "../worker/client.ts";
import { RestartingWorker } from "../worker/connection.ts";
import type { LabOperations } from "./worker.ts";

export type LabWorker = WorkerClient<LabOperations>;

export const startWorker = (): Promise<LabWorker> => WorkerClient.start<LabOperations>(script, wasm);

/** The worker that schedules an experiment and reports on it. If it dies, a new one takes over. */
export class Coordinator extends RestartingWorker<LabOperations> {
  /** The page holds the file and the lines of the finished runs, so no worker's death loses any. */
  #experiment?: { text: string; lines: string[] };

  /** Returns how many lines were damaged. */
  open(text: string, lines: string[]): Promise<number> {
    this.#experiment = { text, lines };
    return this.ask("open", this.#experiment);
  }

  /** If the worker dies, a new one is asked. So the operation must be one that is safe to repeat. */
  ask: LabWorker["call"] = (operation, input) =>
    this.call(operation, input).catch((error: Error) =>
      error instanceof WorkerFailure ? this.call(operation, input) : Promise.reject(error),
    );

  protected async start(): Promise<LabWorker> {
    const worker = await startWorker();
    if (this.#experiment) await worker.call("open", this.#experiment);
    return worker;
  }
}
