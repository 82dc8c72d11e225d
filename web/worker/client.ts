import { type Asset, loadAsset } from "../loader/asset.ts";
import { spawn, type Thread } from "../loader/spawn.ts";
import { requireWebAssembly } from "../loader/support.ts";
import type { Operations, Reply, Request } from "./protocol.ts";

// A browser sends no event when it kills a worker, so a busy worker is pinged, and given up if it stays silent.
// We count pings and not seconds, because a hidden tab is frozen together with its worker, which is then
// silent for a long time but not dead.
const PING_MILLISECONDS = 1000;
const MOST_UNANSWERED_PINGS = 8;

/** The worker is gone, and a new one is needed. Any other error leaves it usable. */
export class WorkerFailure extends Error {
  override name = "WorkerFailure";
}

export interface CallOptions {
  /** Aborting rejects the call at once with the signal's reason, and stops the work. */
  signal?: AbortSignal;
  /** If it throws or rejects, so does the call, and the work stops. */
  onProgress?: (progress: never) => unknown;
}

interface Pending extends CallOptions {
  resolve: (value: never) => void;
  reject: (reason: unknown) => void;
}

/** The page's end of a worker that runs `serve`. */
export class WorkerClient<Offered extends Operations> {
  #thread?: Thread;
  #pending = new Map<number, Pending>();
  #nextId = 1;
  #failure?: Error;
  #heartbeat?: ReturnType<typeof setInterval>;
  #unansweredPings = 0;
  #started = false;

  static async start<Offered extends Operations>(script: Asset, wasm: Asset): Promise<WorkerClient<Offered>> {
    requireWebAssembly();
    const client = new WorkerClient<Offered>();
    const bytes = loadAsset(wasm);
    try {
      client.#thread = await spawn(script, {
        onMessage: (reply: Reply) => client.#receive(reply),
        onError: (cause) => client.#crash(cause),
      });
      await client.#request({ kind: "start", id: client.#nextId++, wasm: await bytes }, {});
    } catch (error) {
      client.terminate();
      throw error;
    }
    client.#started = true;
    return client;
  }

  get alive(): boolean {
    return !this.#failure;
  }

  call<Name extends keyof Offered & string>(
    operation: Name,
    input: Parameters<Offered[Name]>[0],
    options: CallOptions = {},
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    return this.#request({ kind: "call", id: this.#nextId++, operation, input }, options);
  }

  /** Calls under way reject with an AbortError. */
  terminate(): void {
    this.#end(new DOMException("The solver has been disposed of.", "AbortError"));
  }

  async #request(request: Request, options: CallOptions): Promise<never> {
    const { signal } = options;
    signal?.throwIfAborted();
    if (this.#failure) throw this.#failure;
    const cancel = () => this.#cancel(request.id, signal?.reason);
    try {
      signal?.addEventListener("abort", cancel);
      return await new Promise<never>((resolve, reject) => {
        this.#thread?.post(request);
        this.#pending.set(request.id, { ...options, resolve, reject });
        this.#watchWhileBusy();
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.#pending.delete(request.id);
      this.#watchWhileBusy();
    }
  }

  #receive(reply: Reply): void {
    this.#unansweredPings = 0;
    const pending = this.#pending.get(reply.id);
    if (reply.kind === "crash") this.#crash(reply.message);
    else if (reply.kind === "error") pending?.reject(new Error(reply.message));
    else if (reply.kind === "result") pending?.resolve(reply.value as never);
    else if (reply.kind === "progress") void this.#report(reply.id, reply.value);
  }

  async #report(id: number, progress: unknown): Promise<void> {
    try {
      await this.#pending.get(id)?.onProgress?.(progress as never);
    } catch (error) {
      this.#cancel(id, error);
    }
  }

  #cancel(id: number, reason: unknown): void {
    this.#thread?.post({ kind: "cancel", id });
    this.#pending.get(id)?.reject(reason);
  }

  #watchWhileBusy(): void {
    const busy = this.#pending.size > 0;
    this.#thread?.keepAlive(busy);
    // A worker that has not started yet may only be slow to download.
    if (busy && this.#started) {
      this.#heartbeat ??= setInterval(() => this.#ping(), PING_MILLISECONDS);
    } else {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    }
  }

  #ping(): void {
    if (++this.#unansweredPings > MOST_UNANSWERED_PINGS) this.#crash("it no longer answers");
    else this.#thread?.post({ kind: "ping", id: 0 });
  }

  #crash(cause: string): void {
    const reason = /OOM|memory|allocat/i.test(cause) ? "it ran out of memory" : cause.replace(/\.$/, "");
    this.#end(new WorkerFailure(`The solver stopped: ${reason}.`));
  }

  #end(failure: Error): void {
    this.#failure ??= failure;
    this.#thread?.terminate();
    for (const pending of this.#pending.values()) pending.reject(this.#failure);
  }
}
