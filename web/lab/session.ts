import { WorkerFailure } from "../worker/client.ts";
import type { Coordinator } from "./coordinator.ts";
import type { Progress, PlanInfo } from "#wasm/lab";
import { runSchedule } from "./pool.ts";
import type { ResultStore } from "./result-store.ts";

const MOST_WORKER_DEATHS = 3;

/** The open experiment: it starts and stops the runs, and follows their progress. */
export class Session {
  progress: Progress = { done: 0, left: 0, workDone: 0, workLeft: 0 };
  /** The last thing that went wrong; empty if nothing did. */
  problem = "";
  /** Called when the runs start or stop. */
  onChange = () => {};
  #stop?: AbortController;
  #stopped = Promise.resolve();
  /** When the first new run was seen done. The pace is measured from then, to leave out the workers' start. */
  #began?: { time: number; workDone: number };

  constructor(
    readonly text: string,
    readonly plan: PlanInfo,
    readonly coordinator: Coordinator,
    readonly store: ResultStore,
  ) {}

  get running(): boolean {
    return Boolean(this.#stop);
  }

  /** At the pace of the runs since the last start; undefined until that is known. */
  get secondsLeft(): number | undefined {
    if (!this.#began) return undefined;
    const work = this.progress.workDone - this.#began.workDone;
    const seconds = (performance.now() - this.#began.time) / 1000;
    return work > 0 ? (this.progress.workLeft * seconds) / work : undefined;
  }

  async load(): Promise<void> {
    const damaged = await this.coordinator.open(this.text, await this.store.linesOf(this.plan.fingerprint));
    await this.updateProgress();
    const matters = damaged > 0 && this.progress.left > 0;
    this.problem = matters ? "Some saved runs were damaged. They will be done again." : "";
  }

  async updateProgress(): Promise<void> {
    const progress = await this.coordinator.ask("progress", undefined);
    if (progress.done > this.progress.done)
      this.#began ??= { time: performance.now(), workDone: progress.workDone };
    this.progress = progress;
  }

  start(): void {
    if (this.#stop) return;
    const { fingerprint, title } = this.plan;
    this.store.put({ fingerprint, title, text: this.text, time: Date.now() });
    this.problem = "";
    this.#began = undefined;
    this.#stop = new AbortController();
    this.#stopped = this.#run(this.#stop.signal);
    this.onChange();
  }

  stop(): Promise<void> {
    this.#stop?.abort();
    return this.#stopped;
  }

  async startOver(): Promise<void> {
    await this.stop();
    await this.store.remove(this.plan.fingerprint);
    await this.load();
    this.start();
  }

  async #run(signal: AbortSignal): Promise<void> {
    const keep = (lines: string[]) => this.store.append(this.plan.fingerprint, lines.join(""));
    for (let deaths = 1; !signal.aborted; deaths++) {
      try {
        await runSchedule(await this.coordinator.client(), this.text, signal, keep);
        break;
      } catch (error) {
        if (signal.aborted || (error instanceof WorkerFailure && deaths < MOST_WORKER_DEATHS)) continue;
        this.problem = `${(error as Error).message} The finished runs are kept.`;
        break;
      }
    }
    await this.updateProgress().catch((error: Error) => (this.problem ||= error.message));
    this.#stop = undefined;
    this.onChange();
  }
}
