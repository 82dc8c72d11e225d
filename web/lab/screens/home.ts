import { button, make } from "../../dom/elements.ts";
import { BEYOND_THE_PAPER, FROM_THE_PAPER, type Preset } from "../presets.ts";
import type { Shelved } from "../shelf.ts";
import { lastDraft } from "./editor.ts";
import { heading, type Lab, named, type Screen } from "./screen.ts";
import { firstSpec, specText } from "./spec.ts";

const MOST_FILE_BYTES = 16 << 20;

const card = (title: string, text: string, ...buttons: (HTMLElement | false)[]) =>
  make(
    "div",
    { className: "card" },
    make("h4", {}, title),
    make("p", {}, text),
    make("div", { className: "row" }, ...buttons),
  );

const isRunning = (lab: Lab, text: string) => lab.session?.text === text && lab.session.running;

function presetCard(lab: Lab, { title, description, text, opening }: Preset): HTMLElement {
  const run = !lab.shelf.experiments.some((each) => each.text === text);
  const label = run ? "Run" : isRunning(lab, text) ? "Show progress" : "Show results";
  const open = button(label, () => lab.act(() => lab.showResults(text, { run, opening })), "primary");
  const edit = button("Edit a copy", () => lab.act(() => lab.showEditor(text)));
  return card(title, description, named(open, `${label}: ${title}`), named(edit, `Edit a copy: ${title}`));
}

export async function openFile(lab: Lab, file: File): Promise<void> {
  if (file.size > MOST_FILE_BYTES)
    throw new Error(`${file.name} is over the limit of 16 MB for an experiment.`);
  lab.showEditor(await file.text());
}

function ownCard(lab: Lab): HTMLElement {
  const picker = make("input", {
    type: "file",
    accept: ".json,application/json",
    hidden: true,
    onchange() {
      const file = picker.files?.[0];
      if (file) lab.act(() => openFile(lab, file).finally(() => (picker.value = "")));
    },
  });
  const draft = lastDraft();
  const edit = (text: string) => () => lab.act(() => lab.showEditor(text));
  return card(
    "Your own experiment",
    "Cross any puzzles, methods, filters and parameter values. The same file runs on the command line, on all cores or on a cluster.",
    button("New", edit(specText(firstSpec())), "primary"),
    button("Open a file", () => picker.click()),
    draft !== undefined && button("Last draft", edit(draft)),
    picker,
  );
}

function shelvedRow(lab: Lab, { fingerprint, title, text, time }: Shelved): HTMLElement {
  const remove = async () => {
    if (lab.session?.plan.fingerprint === fingerprint) await lab.closeSession();
    await lab.shelf.remove(fingerprint);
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
    make("div", {}, make("strong", {}, title), make("small", {}, isRunning(lab, text) ? "Running" : when)),
    named(
      button("Open", () => lab.act(() => lab.showResults(text))),
      `Open: ${title}`,
    ),
    named(deleter, `Delete: ${title}`),
  );
}

export function homeScreen(lab: Lab): Screen {
  const cards = (...children: HTMLElement[]) => make("div", { className: "cards" }, ...children);
  const shelved = lab.shelf.experiments;
  return {
    element: make(
      "div",
      { className: "stack home" },
      heading("Check the paper"),
      make(
        "p",
        { className: "lead" },
        "Rerun the experiments of Soto and others (2014) in this browser, with their figures beside yours.",
      ),
      cards(...FROM_THE_PAPER.map((preset) => presetCard(lab, preset))),
      heading("Ask your own question"),
      cards(ownCard(lab), ...BEYOND_THE_PAPER.map((preset) => presetCard(lab, preset))),
      shelved.length > 0 && heading("Your results"),
      shelved.length > 0 &&
        make("ul", { className: "shelved" }, ...shelved.map((each) => shelvedRow(lab, each))),
    ),
  };
}
