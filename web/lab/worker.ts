import factory, {
  type Experiment,
  type Module,
  type RunQuery,
  type Topic,
  type Trial,
  type View,
} from "#wasm/lab";
import { orThrow } from "../bridge/result.ts";
import type { Task } from "../worker/protocol.ts";
import { serve } from "../worker/serve.ts";

export type LabOperations = ReturnType<typeof labOperations>;

/** What the page may ask of a lab worker. All but the first three need an open experiment. */
function labOperations(module: Module) {
  let experiment: Experiment;
  return {
    catalogue: () => module.catalogue(),
    check: (text: string) => orThrow(module.check(text)),

    /** The text must have passed `check`. Returns how many lines were damaged. */
    open({ text, lines }: { text: string; lines: string[] }) {
      experiment?.delete();
      experiment = module.open(text);
      return experiment.addLines(lines.join(""));
    },

    async perform(trials: Trial[], task: Task) {
      const batch = experiment.start(trials);
      await task.slices((seconds) => batch.work(seconds));
      const lines = batch.result();
      batch.delete();
      return lines;
    },

    reschedule: () => experiment.reschedule(),
    exchange: (lines: string[]) => experiment.exchange(lines),
    progress: () => experiment.progress(),
    report: ({ topic, view }: { topic: Topic; view: View }) => experiment.report(topic, view),
    runs: (query: RunQuery) => experiment.runs(query),
    file: ({ index, view }: { index: number; view: View }) =>
      orThrow(experiment.file(index, view)) as Uint8Array<ArrayBuffer>,
  };
}

serve(factory, labOperations);
