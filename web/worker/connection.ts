import readerWasm from "#file/reader.wasm";
import script from "#file/solver-worker.js";
import wasm from "#file/solver.wasm";
import variantScript from "#file/variant-worker.js";
import variantWasm from "#file/variant-solver.wasm";
import { type Asset, loadAsset } from "../loader/asset.ts";
import { type Client, disposed, WorkerClient } from "./client.ts";
import type { Puzzle } from "./module.ts";
import type { Operations } from "./protocol.ts";
import type { SolverOperations } from "./variant-main.ts";
import type { variantOperations } from "./variants.ts";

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

/** A solver module and the script that serves it. */
class Build {
  /** A worker takes several megabytes however little it does, so all the figures of a page share this one. */
  shared = new SharedSolver(this);

  constructor(
    private readonly script: Asset,
    private readonly wasm: Asset,
  ) {}

  start(): Promise<WorkerClient<SolverOperations>> {
    return WorkerClient.start<SolverOperations>(this.script, this.wasm);
  }
}

class SharedSolver extends RestartingWorker<SolverOperations, WorkerClient<SolverOperations>> {
  readonly users = new Set<Solver>();

  constructor(private readonly build: Build) {
    super();
  }

  protected start = () => this.build.start();
}

const CLASSIC = new Build(script, wasm);
const VARIANTS = new Build(variantScript, variantWasm);

// The operations that need reader.wasm.
const READING: readonly string[] = [
  "read",
  "openCollection",
  "checkReadOptions",
  "writePuzzle",
] satisfies (keyof SolverOperations)[];

/** The same promise, which also rejects when the signal is aborted. */
const unlessAborted = <Value>(promise: Promise<Value>, signal?: AbortSignal) =>
  new Promise<Value>((resolve, reject) => {
    const abort = () => reject(signal!.reason as Error);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });

class Solver extends RestartingWorker<SolverOperations> {
  /** The client that has loaded reader.wasm. A restarted worker has not. */
  #reading?: SolverClient;

  constructor(
    private readonly build: Build,
    private readonly shares: boolean,
  ) {
    super();
    if (shares) build.shared.users.add(this);
  }

  override close(): void {
    const { build } = this;
    super.close();
    if (!build.shared.users.delete(this) || build.shared.users.size > 0) return;
    build.shared.close();
    build.shared = new SharedSolver(build);
  }

  protected start = async (): Promise<SolverClient> =>
    this.shares ? (await this.build.shared.client()).openSession() : this.build.start();

  protected override clientFor = async (operation: string, signal?: AbortSignal): Promise<SolverClient> => {
    const client = await unlessAborted(this.client(), signal);
    if (client === this.#reading || !READING.includes(operation)) return client;
    await client.call("loadReader", await unlessAborted(loadAsset(readerWasm), signal), { signal });
    return (this.#reading = client);
  };
}

// The operations that name a method, and so must go to the worker that has the scripts, if there is one. The
// operations on a run get there through `Connection.client`.
const NAMING_METHODS: readonly string[] = ["inspect", "carryOver"] satisfies (keyof SolverOperations)[];

const ONLY_WITH_VARIANTS: Record<keyof ReturnType<typeof variantOperations>, true> = {
  editRules: true,
  describeRules: true,
  listCatalogue: true,
  generateVariant: true,
  count: true,
  usedCandidates: true,
};

function needsVariants(operation: string, input: unknown): boolean {
  if (READING.includes(operation)) return false;
  if (operation === "readLink") return /rules(=|%3D)/i.test(input as string);
  return (
    operation in ONLY_WITH_VARIANTS || Boolean((input as { puzzle?: Puzzle } | undefined)?.puzzle?.rules)
  );
}

/** The way to the solver. Its larger build, which takes variants, is downloaded when the first call needs it. */
export class Connection {
  readonly #classic: Solver;
  readonly #variants: Solver;
  #scripted?: RestartingWorker<SolverOperations>;
  #closed = false;

  /** With `shares`, it has sessions of the page's shared workers, and otherwise workers of its own. */
  constructor(shares = false) {
    this.#classic = new Solver(CLASSIC, shares);
    this.#variants = new Solver(VARIANTS, shares);
  }

  /** The worker that holds this puzzle's run. */
  client(puzzle?: Puzzle): Promise<SolverClient> {
    return (this.#scripted ?? (puzzle?.rules ? this.#variants : this.#classic)).client();
  }

  readonly call: SolverClient["call"] = (operation, input, options) => {
    const usual = needsVariants(operation, input) ? this.#variants : this.#classic;
    return ((NAMING_METHODS.includes(operation) && this.#scripted) || usual).call(operation, input, options);
  };

  /** From now on, runs are made by this worker, which has scripts as further methods. */
  useScripted(worker: RestartingWorker<SolverOperations>): void {
    (this.#closed ? worker : this.#scripted)?.close();
    this.#scripted = worker;
  }

  /** Starts the download of the puzzle reader. If it fails, the first text to be read tries again. */
  prefetchReader(): void {
    void loadAsset(readerWasm);
  }

  close(): void {
    this.#classic.close();
    this.#variants.close();
    this.#scripted?.close();
    this.#closed = true;
  }
}
