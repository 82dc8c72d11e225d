import type { PlanInfo } from "#wasm/lab";
import { type LabWorker, startWorker } from "./coordinator.ts";

const MOST_RUNNERS = 16;

/**
 * Does what is left on the coordinator's schedule, with one worker for each core. `keep` gets the lines of
 * each finished batch. It rejects as soon as a worker fails or the signal aborts, and leaves no runner behind.
 */
export async function runSchedule(
  coordinator: LabWorker,
  { key, text, plan }: { key: string; text: string; plan: PlanInfo },
  signal: AbortSignal,
  keep: (lines: string[]) => void,
): Promise<void> {
  const runners: Promise<LabWorker>[] = [];
  const idle: (() => void)[] = [];
  const count = Math.min(navigator.hardwareConcurrency || 2, MOST_RUNNERS);
  let over = false;

  async function startRunner(): Promise<LabWorker> {
    runners.push(startWorker(Object.values(plan.scripts)));
    const runner = await runners.at(-1)!;
    await runner.call("open", { key, text, lines: "" });
    return runner;
  }

  // A runner with nothing to do waits, because a series with `untilSolved` gets another run whenever one of
  // its runs fails. The last runner to find nothing ends the pool.
  async function serve(): Promise<void> {
    let runner: LabWorker | undefined;
    for (let lines: string[] = []; !over;) {
      const batch = await coordinator.call("exchange", { key, lines });
      if (over || (batch.length === 0 && idle.length === count - 1)) return;
      if (batch.length === 0) {
        lines = [];
        await new Promise<void>((wake) => idle.push(wake));
        continue;
      }
      idle.shift()?.();
      runner ??= await startRunner();
      lines = await runner.call("perform", { key, trials: batch });
      if (!over) keep(lines);
    }
  }

  try {
    await coordinator.call("reschedule", key, { signal });
    await new Promise((resolve, reject) => {
      signal.onabort = () => reject(signal.reason as Error);
      for (let started = 0; started < count; started++) serve().then(resolve, reject);
    });
  } finally {
    over = true;
    for (const runner of runners) runner.then((worker) => worker.terminate()).catch(() => {});
  }
}
