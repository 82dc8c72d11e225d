import { button, div, make, problem, stack } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { download } from "../../dom/output.ts";
import { Connection } from "../../worker/connection.ts";
import type { Draft } from "../draft-store.ts";
import { specForm, specForTheForm } from "./form/form.ts";
import { backButton, heading, type Lab, labelled, type Screen } from "./screen.ts";
import { parseSpec, specText } from "./spec.ts";

/** A text area is slow with more characters than this. */
export const LONGEST_SHOWN = 500_000;

export const downloadSpec = (text: string) =>
  download("experiment.json", new Blob([text.trimEnd(), "\n"], { type: "application/json" }));

/** A form beside the file that it writes. Either may be edited, and every edit is saved as a draft. */
export function editorScreen(lab: Lab, opened: Draft): Screen {
  const draft = { pasted: "", ...opened };
  const reader = new Connection();
  const form = make("fieldset", { className: "form", "aria-label": "Experiment" });
  const file = make("textarea", { className: "file", spellcheck: false });
  const verdict = make("p", { role: "status" });
  const unsaved = problem();
  const run = button("Run", () => lab.act(runDraft), "primary");
  let latestCheck = 0;

  async function runDraft(): Promise<void> {
    await lab.coordinator.ask("check", draft.text);
    await lab.showResults(specText(parseSpec(draft.text)), { run: true });
    // The experiment now holds all that the draft did, unless something was pasted and not added.
    if (!draft.pasted.trim()) await lab.drafts.remove(draft);
  }

  function showFile(): void {
    file.readOnly = draft.text.length > LONGEST_SHOWN;
    file.placeholder = file.readOnly ? "It is too long to be shown here. Save file gives all of it." : "";
    file.value = file.readOnly ? "" : draft.text;
  }

  function edited(source: "form" | "file", change: Partial<Draft>): void {
    Object.assign(draft, change);
    if (source === "form") showFile();
    void lab.drafts.save(draft).then((kept) => {
      const warning = kept ? "" : "This browser cannot store the draft. Save the file to keep it.";
      if (unsaved.textContent !== warning) unsaved.textContent = warning;
    });
    void check(source);
  }

  async function check(source: "form" | "file" | "start"): Promise<void> {
    const request = ++latestCheck;
    if (source !== "form") showForm();
    const plan = await lab.coordinator.ask("check", draft.text).catch((error: Error) => error);
    if (request !== latestCheck) return;
    const failed = plan instanceof Error;
    run.disabled = failed;
    verdict.className = failed ? "problem" : "";
    if (failed) return void (verdict.textContent = plan.message);
    const size = `${counted(plan.puzzles.length, "puzzle")} × ${counted(plan.configurations.length, "variant")}`;
    const waiting = draft.pasted.trim() && ". What you pasted is not added yet.";
    verdict.textContent = `${size}: up to ${counted(plan.mostRuns, "run")}${waiting}`;
    if (source !== "start") return;
    draft.text = specText(parseSpec(draft.text));
    showFile();
  }

  function showForm(): void {
    const spec = specForTheForm(draft.text, lab.catalogue);
    // An edit in the form would overwrite a file that the form cannot show, so it is disabled meanwhile.
    form.disabled = !spec;
    if (!spec) return;
    const changed = () => edited("form", { text: specText(spec) });
    const paste = (pasted: string) => edited("form", { pasted });
    form.replaceChildren(specForm({ lab, spec, changed, reader, pasted: draft.pasted, paste }));
  }

  file.oninput = () => edited("file", { text: file.value });
  showFile();
  void check("start");
  const save = button("Save file", () => downloadSpec(draft.text));
  return {
    element: stack(
      make("div", {}, backButton(lab), heading("Design an experiment")),
      div("editor stack", form, labelled("The experiment file", file)),
      div("row editor-foot", unsaved, verdict, save, run),
    ),
    leave: () => reader.close(),
  };
}
