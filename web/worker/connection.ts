import script from "#file/solver-worker.js";
import wasm from "#file/solver.wasm";
import { WorkerClient } from "./client.ts";
import type { SolverOperations } from "./main.ts";
import type { Operations } from "./protocol.ts";

export type SolverClient = WorkerClient<SolverOperations>;

/** A worker that starts on demand, and again after it has died. */
export abstract class RestartingWorker<Offered extends Operations> {
  #starting?: Promise<WorkerClient<Offered>>;
  #client?: WorkerClient<Offered>;
  #closed = false;

  protected abstract start(): Promise<WorkerClient<Offered>>;

  async client(): Promise<WorkerClient<Offered>> {
    if (this.#closed) throw new DOMException("The solver has been disposed of.", "AbortError");
    if (this.#client?.alive) return this.#client;
    this.#starting ??= this.start()
      .then((client) => {
        if (this.#closed) client.terminate();
        return (this.#client = client);
      })
      .finally(() => (this.#starting = undefined));
    return this.#starting;
  }

  readonly call: WorkerClient<Offered>["call"] = async (operation, input, options): Promise<never> =>
    (await this.client()).call(operation, input, options) as Promise<never>;

  close(): void {
    this.#closed = true;
    this.#client?.terminate();
  }
}

export class Connection extends RestartingWorker<SolverOperations> {
  protected start = () => WorkerClient.start<SolverOperations>(script, wasm);
}
