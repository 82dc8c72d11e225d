import figure6 from "../../assets/experiments/figure-6.json";
import filterAblation from "../../assets/experiments/filter-ablation.json";
import parameterSweep from "../../assets/experiments/parameter-sweep.json";
import table1 from "../../assets/experiments/table-1.json";
import table2 from "../../assets/experiments/table-2.json";
import type { InitialView } from "./screens/screen.ts";

export interface Preset {
  title: string;
  description: string;
  text: string;
  /** The view that answers its question. */
  initialView: InitialView;
}

const preset = (spec: { title: string; description: string }, initialView: InitialView): Preset => ({
  title: spec.title,
  description: spec.description,
  text: JSON.stringify(spec),
  initialView,
});

const RATES: InitialView = { tab: "success", form: "tables" };
const PLOTS: InitialView = { tab: "effort", form: "figures" };

export const FROM_THE_PAPER = [preset(table1, RATES), preset(table2, RATES), preset(figure6, PLOTS)];
export const BEYOND_THE_PAPER = [preset(filterAblation, PLOTS), preset(parameterSweep, PLOTS)];
