import script from "#file/lab-worker.js";
import wasm from "#file/lab.wasm";
import { WorkerClient, WorkerFailure } from "../worker/client.ts";
import type { LabOperations } from "./engine/operations.ts";

export type LabWorker = WorkerClient<LabOperations>;

export const startWorker = (): Promise<LabWorker> => WorkerClient.start<LabOperations>(script, wasm);

/** The worker that schedules an experiment and reports on it. If it dies, a new one takes over. */
export class Coordinator {
  #worker?: Promise<LabWorker>;
  /** The page holds the file and the lines of the finished runs, so no worker's death loses any. */
  #experiment?: { text: string; lines: string[] };
  #disposed = false;

  /** Returns how many lines were damaged. */
  open(text: string, lines: string[]): Promise<number> {
    this.#experiment = { text, lines };
    return this.ask("open", { text, lines: lines.join("") });
  }

  /** If the worker dies, a new one is asked. So the operation must be one that is safe to repeat. */
  ask: LabWorker["call"] = (operation, input) => {
    const attempt = () => this.worker().then((worker) => worker.call(operation, input));
    return attempt().catch((error: Error) =>
      error instanceof WorkerFailure ? attempt() : Promise.reject(error),
    );
  };

  async worker(): Promise<LabWorker> {
    const known = this.#worker;
    const worker = await known?.catch(() => undefined);
    if (this.#disposed) throw new DOMException("The lab is closed.", "AbortError");
    if (worker?.alive) return worker;
    if (this.#worker === known) this.#worker = this.#start();
    return this.#worker!;
  }

  dispose(): void {
    this.#disposed = true;
    void this.#worker?.then((worker) => worker.terminate(), ignore);
  }

  async #start(): Promise<LabWorker> {
    const worker = await startWorker();
    const open = this.#experiment;
    if (open) await worker.call("open", { text: open.text, lines: open.lines.join("") });
    return worker;
  }
}

export function ignore(): void {}
