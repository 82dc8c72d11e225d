import { MOST_FILE_BYTES } from "#wasm/lab";
import figure6 from "../../../assets/experiments/figure-6.json";
import filterAblation from "../../../assets/experiments/filter-ablation.json";
import parameterSweep from "../../../assets/experiments/parameter-sweep.json";
import table1 from "../../../assets/experiments/table-1.json";
import table2 from "../../../assets/experiments/table-2.json";
import { button, type Child, div, fileButton, hint, make, row } from "../../dom/elements.ts";
import type { StoredExperiment } from "../result-store.ts";
import { lastDraft } from "./editor.ts";
import { heading, type InitialView, type Lab, lead, named } from "./screen.ts";
import { firstSpec, specText } from "./spec.ts";

const RATES: InitialView = { tab: "success", form: "tables" };
const PLOTS: InitialView = { tab: "effort", form: "figures" };

const card = (title: string, text: string, ...buttons: Child[]) =>
  div("card", make("h4", {}, title), make("p", {}, text), row(...buttons));

const isRunning = (lab: Lab, text: string) => lab.session?.text === text && lab.session.running;

/** `initialView` is the view that answers the preset's question. */
function preset(lab: Lab, spec: { title: string; description: string }, initialView: InitialView) {
  const { title, description } = spec;
  const text = JSON.stringify(spec);
  const run = !lab.store.experiments.some((each) => each.text === text);
  const label = run ? "Run" : isRunning(lab, text) ? "Show progress" : "Show results";
  const open = button(label, () => lab.act(() => lab.showResults(text, { run, initialView })), "primary");
  const edit = button("Edit a copy", () => lab.act(() => lab.showEditor(text)));
  return card(title, description, named(open, `${label}: ${title}`), named(edit, `Edit a copy: ${title}`));
}

export async function openFile(lab: Lab, file: File): Promise<void> {
  if (file.size > MOST_FILE_BYTES)
    throw new Error(`${file.name} is over the limit of 16 MB for an experiment.`);
  lab.showEditor(await file.text());
}

function ownCard(lab: Lab): HTMLElement {
  const draft = lastDraft();
  const edit = (text: string) => () => lab.act(() => lab.showEditor(text));
  return card(
    "Your own experiment",
    "Cross any puzzles, methods, filters and parameter values. The same file runs on the command line, on all cores or on a cluster.",
    button("New", edit(specText(firstSpec())), "primary"),
    ...fileButton("Open a file", (file) => lab.act(() => openFile(lab, file)), ".json,application/json"),
    draft !== undefined && button("Last draft", edit(draft)),
  );
}

function storedRow(lab: Lab, { fingerprint, title, text, time }: StoredExperiment): HTMLElement {
  const remove = async () => {
    if (lab.session?.plan.fingerprint === fingerprint) await lab.closeSession();
    await lab.store.remove(fingerprint);
    lab.showHome();
  };
  const deleter = button("Delete", () => {
    if (deleter.classList.contains("problem")) return lab.act(remove);
    deleter.classList.add("problem");
    named(deleter, `Delete it and its runs: ${title}`).textContent = "Delete it and its runs";
  });
  const when = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return make(
    "li",
    { className: "row" },
    make("div", {}, make("strong", {}, title), hint(isRunning(lab, text) ? "Running" : when)),
    button("Open", () => lab.act(() => lab.showResults(text)), { "aria-label": `Open: ${title}` }),
    named(deleter, `Delete: ${title}`),
  );
}

export function homeScreen(lab: Lab): HTMLElement {
  const stored = lab.store.experiments.map((each) => storedRow(lab, each));
  const element = div(
    "stack home",
    heading("Check the paper"),
    lead("Rerun the experiments of Soto and others (2014) in this browser, with their figures beside yours."),
    div("cards", preset(lab, table1, RATES), preset(lab, table2, RATES), preset(lab, figure6, PLOTS)),
    heading("Ask your own question"),
    div("cards", ownCard(lab), preset(lab, filterAblation, PLOTS), preset(lab, parameterSweep, PLOTS)),
  );
  if (stored.length > 0) element.append(heading("Your results"), make("ul", {}, ...stored));
  return element;
}
