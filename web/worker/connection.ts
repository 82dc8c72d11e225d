import script from "#file/solver-worker.js";
import wasm from "#file/solver.wasm";
import { WorkerClient } from "./client.ts";
import type { SolverOperations } from "./main.ts";

export type SolverClient = WorkerClient<SolverOperations>;

/** A solver worker that starts on demand, and again after it has died. */
export class Connection {
  #starting?: Promise<SolverClient>;
  #client?: SolverClient;
  #closed = false;

  async client(): Promise<SolverClient> {
    if (this.#closed) throw new DOMException("The solver has been disposed of.", "AbortError");
    if (this.#client?.alive) return this.#client;
    this.#starting ??= WorkerClient.start<SolverOperations>(script, wasm)
      .then((client) => {
        if (this.#closed) client.terminate();
        return (this.#client = client);
      })
      .finally(() => (this.#starting = undefined));
    return this.#starting;
  }

  readonly call: SolverClient["call"] = async (operation, input, options): Promise<never> =>
    (await this.client()).call(operation, input, options) as Promise<never>;

  close(): void {
    this.#closed = true;
    this.#client?.terminate();
  }
}
