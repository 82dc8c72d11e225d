import figure6 from "../../../assets/experiments/figure-6.json";
import filterAblation from "../../../assets/experiments/filter-ablation.json";
import parameterSweep from "../../../assets/experiments/parameter-sweep.json";
import table1 from "../../../assets/experiments/table-1.json";
import table2 from "../../../assets/experiments/table-2.json";
import type { Lab } from "./screen.ts";
import { parseSpec, removePublished, specText, uniqueNames } from "./spec.ts";

export const PRESETS = { table1, table2, figure6, filterAblation, parameterSweep };

/** Opens the form on a copy. A preset's description and published figures are true of that preset alone. */
export async function editCopy(lab: Lab, text: string): Promise<void> {
  const spec = parseSpec(text);
  const title = `Copy of ${(spec.title ?? "Experiment").replace(/^Copy of /, "")}`;
  spec.title = uniqueNames((await lab.store.list()).map((each) => each.title))(title);
  if (Object.values(PRESETS).some(({ description }) => description === spec.description)) {
    delete spec.description;
    const figures = removePublished(spec) ? " and the paper's figures, which hold" : ", which holds";
    lab.tell(`The copy leaves out the preset's description${figures} only for its settings.`);
  }
  lab.showEditor({ text: specText(spec) });
}
