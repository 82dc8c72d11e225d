import { WorkerFailure } from "../worker/client.ts";
import { claim, isClaimed } from "./claim.ts";
import type { Coordinator } from "./coordinator.ts";
import type { Progress, PlanInfo } from "#wasm/lab";
import { runSchedule } from "./pool.ts";
import {
  type ImportedFile,
  type ImportsChange,
  isSameFile,
  type Journal,
  type ResultStore,
} from "./result-store.ts";
import { takingTurns } from "./turns.ts";

const MOST_WORKER_DEATHS = 3;

/** An open experiment: it starts and stops the runs, and follows their progress. */
export class Session {
  progress: Progress = { done: 0, left: 0, workDone: 0, workLeft: 0 };
  /** Whether another tab is running it. */
  runningElsewhere = false;
  /** The last thing that went wrong; empty if nothing did. */
  problem = "";
  /** Called when the runs start or stop, and when another tab changes them. */
  onChange = () => {};
  /** The experiment's plan, with the variants of the imported files added. `ownPlan` is without them. */
  plan: PlanInfo;
  #journal: Journal;
  #loaded = false;
  #inTurn = takingTurns();
  #stop?: AbortController;
  #stopped = Promise.resolve();
  /** When the first new run was seen done. The pace is measured from then, to leave out the workers' start. */
  #began?: { time: number; workDone: number };

  constructor(
    readonly key: string,
    readonly text: string,
    private readonly ownPlan: PlanInfo,
    readonly coordinator: Coordinator,
    readonly store: ResultStore,
    public imports: ImportedFile[],
  ) {
    this.plan = ownPlan;
    this.#journal = store.journalOf(key);
  }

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

  /**
   * Catches up with the stored runs, which another tab may have changed. Imports change the list of variants,
   * so the stored ones are given only by a caller that will show the experiment anew.
   */
  refresh(imports?: ImportedFile[]): Promise<void> {
    return this.#inTurn(async () => {
      if (this.running) return;
      if (imports) {
        this.#loaded &&=
          imports.length === this.imports.length &&
          imports.every((file, at) => isSameFile(file, this.imports[at]));
        this.imports = imports;
      }
      // A tab stores its last runs before it ends its claim, so the claim is looked at first.
      const elsewhere = await isClaimed(this.key);
      const changed = (await this.#load()) || elsewhere !== this.runningElsewhere;
      this.runningElsewhere = elsewhere;
      if (changed) this.onChange();
    });
  }

  async updateProgress(): Promise<void> {
    const progress = await this.coordinator.ask("progress", this.key);
    if (progress.done > this.progress.done)
      this.#began ??= { time: performance.now(), workDone: progress.workDone };
    this.progress = progress;
  }

  /** Does the runs that are missing, or with `afresh` all of them, unless another tab is at it. */
  start({ afresh = false } = {}): Promise<void> {
    return this.#inTurn(async () => {
      if (this.running) return;
      const release = await claim(this.key);
      this.runningElsewhere = !release;
      if (!release) return this.onChange();
      try {
        if (afresh) await this.#journal.clear();
        this.#loaded &&= !afresh;
        await this.#load();
        await this.#record();
      } catch (error) {
        await release();
        throw error;
      }
      this.problem = "";
      this.#began = undefined;
      this.#stop = new AbortController();
      this.#stopped = this.#run(this.#stop.signal).then(async () => {
        await release();
        this.#stop = undefined;
        this.onChange();
      });
      this.onChange();
    });
  }

  /** If one of the files has a fault, nothing changes. */
  changeImports(change: ImportsChange): Promise<void> {
    return this.#inTurn(async () => {
      if (this.running || this.runningElsewhere)
        throw new Error("Runs can be imported or removed once the experiment has stopped.");
      const before = this.imports;
      const imports = change((await this.store.find(this.key))?.imports ?? before);
      try {
        await this.#open(imports);
      } catch (error) {
        await this.#open(before);
        throw error;
      }
      await this.#record(change);
    });
  }

  stop(): Promise<void> {
    return this.#inTurn(() => {
      this.#stop?.abort();
      return this.#stopped;
    });
  }

  async close(): Promise<void> {
    this.onChange = () => {};
    await this.stop();
    this.coordinator.forget(this.key);
  }

  /** Gives the coordinator the stored runs, unless it has them already. Returns whether it had to. */
  async #load(): Promise<boolean> {
    if (!(await this.#journal.refresh()) && this.#loaded) return false;
    const damaged = await this.#open(this.imports);
    await this.updateProgress();
    this.#loaded = true;
    const matters = damaged > 0 && this.progress.left > 0;
    this.problem = matters ? "Some saved runs were damaged. They will be done again." : "";
    return true;
  }

  /** Returns how many of the stored runs were damaged. */
  async #open(imports: ImportedFile[]): Promise<number> {
    const { damaged, plan } = await this.coordinator.open(this.key, {
      text: this.text,
      journal: this.#journal,
      imports,
    });
    this.plan = plan ?? this.ownPlan;
    this.imports = imports;
    return damaged;
  }

  #record(change?: ImportsChange): Promise<void> {
    const { key, plan, text, progress, imports } = this;
    const finished = progress.left === 0;
    const experiment = { fingerprint: key, title: plan.title, text, time: Date.now(), finished, imports };
    return this.store.put(experiment, change);
  }

  async #run(signal: AbortSignal): Promise<void> {
    const keep = (lines: string[]) => this.#journal.append(lines.join(""));
    for (let deaths = 1; !signal.aborted; deaths++) {
      try {
        await runSchedule(await this.coordinator.client(), this, signal, keep);
        break;
      } catch (error) {
        if (signal.aborted || (error instanceof WorkerFailure && deaths < MOST_WORKER_DEATHS)) continue;
        this.problem = `${(error as Error).message} The finished runs are kept.`;
        break;
      }
    }
    await this.updateProgress().catch((error: Error) => (this.problem ||= error.message));
    await this.#journal.written;
    await this.#record();
  }
}
