import factory, {
  type Experiment,
  type Module,
  type RunQuery,
  type Topic,
  type Trial,
  type View,
} from "#wasm/lab";
import { orThrow } from "../bridge/result.ts";
import { sandboxOperations } from "../script/sandbox/load.ts";
import type { Task } from "../worker/protocol.ts";
import { serve } from "../worker/serve.ts";

export type LabOperations = ReturnType<typeof labOperations>;

/** Names an experiment that has been opened. */
type Keyed<Input> = Input & { key: string };

/** What the page may ask of a lab worker. */
function labOperations(module: Module) {
  const experiments = new Map<string, Experiment>();

  function opened(key: string): Experiment {
    if (!experiments.has(key)) throw new Error("This experiment is no longer open.");
    return experiments.get(key)!;
  }

  function close(key: string): void {
    experiments.get(key)?.delete();
    experiments.delete(key);
  }

  return {
    catalogue: () => module.catalogue(),
    check: (text: string) => orThrow(module.check(text)),
    experimentIn: (file: string) => module.experimentIn(file),

    /** The text must have passed `check`. Returns how many lines were damaged. */
    open({ key, text, lines }: Keyed<{ text: string; lines: string }>) {
      close(key);
      experiments.set(key, orThrow(module.open(text)));
      return opened(key).addLines(lines);
    },
    close,
    addImported: ({ key, csv }: Keyed<{ csv: string }>) => orThrow(opened(key).addImported(csv)),
    ...sandboxOperations(module),

    async perform({ key, trials }: Keyed<{ trials: Trial[] }>, task: Task) {
      const batch = opened(key).start(trials);
      await task.slices((seconds) => batch.work(seconds));
      const lines = batch.result();
      batch.delete();
      return lines;
    },

    reschedule: (key: string) => opened(key).reschedule(),
    exchange: ({ key, lines }: Keyed<{ lines: string[] }>) => opened(key).exchange(lines),
    progress: (key: string) => opened(key).progress(),
    report: ({ key, topic, view }: Keyed<{ topic: Topic; view: View }>) => opened(key).report(topic, view),
    runs: (query: Keyed<RunQuery>) => opened(query.key).runs(query),
    file: ({ key, index, view }: Keyed<{ index: number; view: View }>) =>
      orThrow(opened(key).file(index, view)) as Uint8Array<ArrayBuffer>,
  };
}

serve(factory, labOperations);
