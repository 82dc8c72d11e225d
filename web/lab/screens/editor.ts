import { button, div, make, stack } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { download } from "../../dom/output.ts";
import { recall, remember } from "../../dom/storage.ts";
import { specForm } from "./form.ts";
import { backButton, heading, type Lab, labelled } from "./screen.ts";
import { type Spec, specText } from "./spec.ts";

const DRAFT = "lab-draft";
const LONGEST_DRAFT = 100_000;

export const lastDraft = () => recall(DRAFT, (value) => typeof value === "string");

export const downloadSpec = (text: string) =>
  download("experiment.json", new Blob([text.trimEnd(), "\n"], { type: "application/json" }));

/** A form beside the file that it writes. Either may be edited. */
export function editorScreen(lab: Lab, text: string): HTMLElement {
  const form = make("fieldset", { className: "form", "aria-label": "Experiment" });
  const file = make("textarea", { value: text, spellcheck: false, oninput: () => edited("file") });
  const verdict = make("p", { role: "status" });
  const run = button("Run", () => lab.act(() => lab.showResults(file.value, { run: true })), "primary");
  let checks = 0;

  function edited(source: "form" | "file"): void {
    if (file.value.length <= LONGEST_DRAFT) remember(DRAFT, file.value);
    void check(source);
  }

  async function check(source: "form" | "file" | "start"): Promise<void> {
    const request = ++checks;
    const plan = await lab.coordinator.ask("check", file.value).catch((error: Error) => error);
    if (request !== checks) return;
    const failed = plan instanceof Error;
    run.disabled = failed;
    verdict.className = failed ? "problem" : "";
    verdict.textContent = failed
      ? plan.message
      : `${counted(plan.puzzles.length, "puzzle")} × ${counted(plan.configurations.length, "variant")}: up to ${counted(plan.mostRuns, "run")}`;
    // The form would overwrite a file that is half edited, so it waits until the file reads again.
    if (source !== "form") form.disabled = failed;
    if (source === "form" || failed) return;

    const spec = JSON.parse(file.value.trimStart()) as Spec;
    if (source === "start") file.value = specText(spec);
    form.replaceChildren(
      specForm(lab, spec, () => {
        file.value = specText(spec);
        edited("form");
      }),
    );
  }

  void check("start");
  return stack(
    make("div", {}, backButton(lab), heading("Design an experiment")),
    div("editor stack", form, labelled("The experiment file", file)),
    div(
      "row editor-foot",
      verdict,
      button("Save file", () => downloadSpec(file.value)),
      run,
    ),
  );
}
