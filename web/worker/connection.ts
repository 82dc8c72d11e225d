import readerWasm from "#file/reader.wasm";
import script from "#file/solver-worker.js";
import wasm from "#file/solver.wasm";
import { loadAsset } from "../loader/asset.ts";
import { type Client, disposed, WorkerClient } from "./client.ts";
import type { SolverOperations } from "./main.ts";
import type { Operations } from "./protocol.ts";

export type SolverClient = Client<SolverOperations>;

/** A worker that starts on demand, and again after it has died. */
export abstract class RestartingWorker<
  Offered extends Operations,
  Started extends Client<Offered> = Client<Offered>,
> {
  #starting?: Promise<Started>;
  #client?: Started;
  #closed = false;

  protected abstract start(): Promise<Started>;

  async client(): Promise<Started> {
    if (this.#closed) throw disposed();
    if (this.#client?.alive) return this.#client;
    this.#starting ??= this.start()
      .then((client) => {
        if (this.#closed) client.terminate();
        return (this.#client = client);
      })
      .finally(() => (this.#starting = undefined));
    return this.#starting;
  }

  readonly call: Client<Offered>["call"] = async (operation, input, options): Promise<never> =>
    (await this.clientFor(operation, options?.signal)).call(operation, input, options) as Promise<never>;

  close(): void {
    this.#closed = true;
    this.#client?.terminate();
  }

  /** The client, once it is able to do this operation. */
  protected clientFor: (operation: string, signal?: AbortSignal) => Promise<Started> = () => this.client();
}

const startSolver = () => WorkerClient.start<SolverOperations>(script, wasm);

/** A worker takes several megabytes however little it does, so all the figures of a page share this one. */
class SharedSolver extends RestartingWorker<SolverOperations, WorkerClient<SolverOperations>> {
  readonly users = new Set<Connection>();
  protected start = startSolver;
}

let shared = new SharedSolver();

const READING: readonly string[] = [
  "read",
  "openCollection",
  "checkReadOptions",
] satisfies (keyof SolverOperations)[];

/** The same promise, which also rejects when the signal is aborted. */
const unlessAborted = <Value>(promise: Promise<Value>, signal?: AbortSignal) =>
  new Promise<Value>((resolve, reject) => {
    const abort = () => reject(signal!.reason as Error);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });

export class Connection extends RestartingWorker<SolverOperations> {
  #reading?: SolverClient;

  /** With `shares`, it is a session of the page's shared worker, and otherwise a worker of its own. */
  constructor(private readonly shares = false) {
    super();
    if (shares) shared.users.add(this);
  }

  /** Starts the download of the puzzle reader. If it fails, the first text to be read tries again. */
  prefetchReader(): void {
    loadAsset(readerWasm).catch(() => {});
  }

  override close(): void {
    super.close();
    if (!shared.users.delete(this) || shared.users.size > 0) return;
    shared.close();
    shared = new SharedSolver();
  }

  protected start = async (): Promise<SolverClient> =>
    this.shares ? (await shared.client()).openSession() : startSolver();

  protected override clientFor = async (operation: string, signal?: AbortSignal): Promise<SolverClient> => {
    const client = await this.client();
    if (client === this.#reading || !READING.includes(operation)) return client;
    await client.call("loadReader", await unlessAborted(loadAsset(readerWasm), signal), { signal });
    return (this.#reading = client);
  };
}
