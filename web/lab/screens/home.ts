import { MOST_FILE_BYTES } from "#wasm/lab";
import { button, type Child, div, fileButton, hint, make, row } from "../../dom/elements.ts";
import { dateText } from "../../dom/wording.ts";
import type { SavedDraft } from "../draft-store.ts";
import type { StoredExperiment } from "../result-store.ts";
import { confirmation } from "./confirmation.ts";
import { LONGEST_SHOWN } from "./editor.ts";
import { editCopy, PRESETS } from "./presets.ts";
import { heading, type InitialView, type Lab, lead, named, type Screen } from "./screen.ts";
import { firstSpec, specText, titleIn } from "./spec.ts";

const RATES: InitialView = { tab: "success", form: "tables" };
const PLOTS: InitialView = { tab: "effort", form: "figures" };

const card = (title: string, text: string, ...buttons: Child[]) =>
  div("card", make("h4", {}, title), make("p", {}, text), row(...buttons));

/** Opens an experiment file, or the experiment that a results.json starts with. */
export async function openFile(lab: Lab, file: File): Promise<void> {
  const start = await file.slice(0, MOST_FILE_BYTES + 64).text();
  const text = await lab.coordinator.ask("experimentIn", start);
  if (text === start && file.size > MOST_FILE_BYTES)
    throw new Error(`${file.name} is over the limit of 16 MB for an experiment.`);
  // A file that is too long to be shown cannot be mended here either.
  if (text.length > LONGEST_SHOWN) await lab.coordinator.ask("check", text);
  if (text !== start) lab.tell(`This is the experiment of ${file.name}, without its runs.`);
  lab.showEditor({ text });
}

function ownCard(lab: Lab, lastDraft?: SavedDraft): HTMLElement {
  return card(
    "Your own experiment",
    "Cross any puzzles, methods, filters and parameter values. The same file runs on the command line, on all cores or on a cluster.",
    button("New", () => lab.act(() => lab.showEditor({ text: specText(firstSpec()) })), "primary"),
    ...fileButton("Open a file", (file) => lab.act(() => openFile(lab, file)), ".json,application/json"),
    lastDraft && button("Last draft", () => lab.act(() => lab.showEditor(lastDraft))),
  );
}

interface SavedItem {
  title: string;
  state: HTMLElement;
  open: [verb: string, action: () => unknown];
  remove: [verb: string, action: () => Promise<void>];
}

function savedRow(lab: Lab, { title, state, open, remove }: SavedItem): HTMLElement {
  const removeAndShow = () => lab.act(() => remove[1]().then(() => lab.showHome()));
  const question = confirmation(remove[0], removeAndShow, title);
  const deleter = button("Delete", () => question.ask("Delete it? This cannot be undone.", deleter));
  return make(
    "li",
    { className: "row" },
    make("div", {}, make("strong", {}, title), state),
    button(open[0], () => lab.act(open[1]), { "aria-label": `${open[0]}: ${title}` }),
    named(deleter, `Delete: ${title}`),
    question.element,
  );
}

function resultRow(lab: Lab, { fingerprint: key, title, text, time, finished }: StoredExperiment) {
  const stateText = (done = true) => (done ? "" : "Unfinished, ") + dateText(time);
  const state = hint(stateText(finished));
  const session = lab.sessions.running;
  if (session?.key === key) {
    state.textContent = "Running";
    session.onChange = () => (state.textContent = stateText(session.progress.left === 0));
  }
  return savedRow(lab, {
    title,
    state,
    open: ["Open", () => lab.showResults(text)],
    remove: ["Delete it and its runs", () => lab.sessions.remove(key)],
  });
}

const draftRow = (lab: Lab, draft: SavedDraft) =>
  savedRow(lab, {
    title: titleIn(draft.text),
    state: hint(dateText(draft.time)),
    open: ["Edit", () => lab.showEditor(draft)],
    remove: ["Delete the draft", () => lab.drafts.remove(draft)],
  });

export function homeScreen(lab: Lab, results: StoredExperiment[], drafts: SavedDraft[]): Screen {
  /** `initialView` is the view that answers the preset's question. */
  function preset(spec: { title: string; description: string }, initialView: InitialView) {
    const { title, description } = spec;
    const text = JSON.stringify(spec);
    const run = !results.some((each) => each.text === text);
    const label = run ? "Run" : lab.sessions.running?.text === text ? "Show progress" : "Show results";
    const open = button(label, () => lab.act(() => lab.showResults(text, { run, initialView })), "primary");
    const edit = button("Edit a copy", () => lab.act(() => editCopy(lab, text)));
    return card(title, description, named(open, `${label}: ${title}`), named(edit, `Edit a copy: ${title}`));
  }

  const { table1, table2, figure6, filterAblation, parameterSweep } = PRESETS;
  const element = div(
    "stack home",
    heading("Check the paper"),
    lead("Rerun the experiments of Soto and others (2014) in this browser, with their figures beside yours."),
    div("cards", preset(table1, RATES), preset(table2, RATES), preset(figure6, PLOTS)),
    heading("Ask your own question"),
    div("cards", ownCard(lab, drafts[0]), preset(filterAblation, PLOTS), preset(parameterSweep, PLOTS)),
  );
  const list = (title: string, rows: HTMLElement[]) =>
    rows.length > 0 && element.append(heading(title), make("ul", {}, ...rows));
  list(
    "Your results",
    results.map((each) => resultRow(lab, each)),
  );
  list(
    "Your drafts",
    drafts.map((each) => draftRow(lab, each)),
  );
  return { element };
}
