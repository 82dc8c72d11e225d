import script from "#file/lab-worker.js";
import wasm from "#file/lab.wasm";
import type { PlanInfo } from "#wasm/lab";
import { WorkerClient, WorkerFailure } from "../worker/client.ts";
import { RestartingWorker } from "../worker/connection.ts";
import type { ImportedFile, Journal } from "./result-store.ts";
import type { LabOperations } from "./worker.ts";

export type LabWorker = WorkerClient<LabOperations>;

/** Starts a lab worker. If it is to run scripts, it starts inside the sandbox. */
export async function startWorker(sources: string[] = []): Promise<LabWorker> {
  if (sources.length === 0) return WorkerClient.start<LabOperations>(script, wasm);
  const { startWithScripts } = await import("../worker/sandboxed.ts");
  return (await startWithScripts<LabOperations>(script, wasm, sources)).client;
}

/** All that a worker needs to have an experiment open. */
interface Contents {
  text: string;
  journal: Journal;
  imports: ImportedFile[];
}

/** Gives how many lines were damaged and, if files were imported, the plan with their variants added. */
async function openIn(call: LabWorker["call"], key: string, { text, journal, imports }: Contents) {
  const damaged = await call("open", { key, text, lines: journal.lines });
  let plan: PlanInfo | undefined;
  for (const { name, text: csv } of imports) {
    plan = await call("addImported", { key, csv }).catch((error: Error) => {
      throw error.name === "Error" ? new Error(`${name}: ${error.message}`) : error;
    });
  }
  return { damaged, plan };
}

/** Repeats an action once if its worker dies. The second try goes to a new worker. */
const withOneRetry = <T>(action: () => Promise<T>): Promise<T> =>
  action().catch((error: Error) => (error instanceof WorkerFailure ? action() : Promise.reject(error)));

/** The worker that schedules the open experiments and reports on them. If it dies, a new one takes over. */
export class Coordinator extends RestartingWorker<LabOperations, LabWorker> {
  /** The page holds each file and the lines of its finished runs, so no worker's death loses any. */
  #experiments = new Map<string, Contents>();

  async open(key: string, contents: Contents): ReturnType<typeof openIn> {
    this.#experiments.delete(key);
    const opened = await withOneRetry(() => openIn(this.call, key, contents));
    this.#experiments.set(key, contents);
    return opened;
  }

  /** Frees an experiment's memory. A failure is ignored, since a worker that has died holds none. */
  forget(key: string): void {
    this.#experiments.delete(key);
    this.call("close", key).catch(() => {});
  }

  /** If the worker dies, a new one is asked. So the operation must be one that is safe to repeat. */
  ask: LabWorker["call"] = (operation, input) => withOneRetry(() => this.call(operation, input));

  protected async start(): Promise<LabWorker> {
    const worker = await startWorker();
    for (const [key, contents] of this.#experiments) await openIn(worker.call, key, contents);
    return worker;
  }
}
