import { button, div, make, row, select, stack } from "../../dom/elements.ts";
import { copyText } from "../../dom/output.ts";
import { ALL_PUZZLES, FEWEST_PUZZLES_IN_STUDY } from "#wasm/lab";
import { packExperiment } from "../link.ts";
import type { Session } from "../session.ts";
import { importButton, importedFiles } from "./imported.ts";
import { editCopy } from "./presets.ts";
import { backButton, heading, type Lab, labelled, type InitialView, lead, type Screen } from "./screen.ts";
import { statusBar } from "./status.ts";
import { type Choices, tabContent, type TabContext, type TabName } from "./tabs.ts";

const TABS = {
  summary: "Summary",
  success: "Success",
  effort: "Effort",
  tests: "Tests",
  runs: "Runs",
  export: "Export",
};
const MEASURES = { evaluations: "Evaluations", iterations: "Iterations", seconds: "Time" };
const FORMS = { tables: "Tables", figures: "Figures" };
const TICK_MILLISECONDS = 250;

/** How long to wait before repeating some work, so that it takes at most a tenth of the coordinator's time. */
const pauseAfter = (began: number) => Math.max(1000, 10 * (performance.now() - began));

function controlsFor({ session: { plan }, choices, choose }: TabContext): HTMLElement[] {
  const { tab } = choices;
  const picker = (label: string, key: keyof Choices, options: [string | number, string][]) => {
    const control = select(options, choices[key], (value) => choose({ [key]: value }));
    return labelled(label, control);
  };
  const puzzles = [...plan.puzzles.entries()];
  const configurations = [...plan.configurations.entries()];
  return [
    (tab === "success" || tab === "effort") && picker("Show", "form", Object.entries(FORMS)),
    tab !== "summary" &&
      picker("Puzzle", "puzzle", tab === "runs" ? puzzles : [[ALL_PUZZLES, "All puzzles"], ...puzzles]),
    tab === "runs" && picker("Variant", "configuration", configurations),
    tab !== "runs" && tab !== "success" && picker("Compare by", "measure", Object.entries(MEASURES)),
    (tab === "tests" || tab === "export") && picker("Baseline", "baseline", configurations),
  ].filter((control) => control !== false);
}

/** Replaces the content, and gives the focus and the sideways scrolling back to the same parts. */
function replaceContent(panel: HTMLElement, parts: HTMLElement[]): void {
  const keyed = () => [...panel.querySelectorAll<HTMLElement>("[data-key]")];
  const before = new Map(
    keyed().map((part) => [part.dataset.key, [part.matches(":focus"), part.scrollLeft] as const]),
  );
  panel.replaceChildren(...parts);
  for (const part of keyed()) {
    const [focused, scrolled] = before.get(part.dataset.key) ?? [];
    if (scrolled) part.scrollLeft = scrolled;
    if (focused) part.focus({ preventScroll: true });
  }
}

function shareButton(lab: Lab, session: Session, outcome: HTMLElement): HTMLElement {
  return button("Copy link", () => {
    const link = packExperiment(session.text).then((packed) => lab.host.linkTo(packed));
    // Safari allows copying only during the click, so this cannot wait for its turn among the actions.
    const copying = copyText(link);
    copying.catch(() => {});
    lab.act(async () => {
      if (await copying)
        return outcome.replaceChildren("Link copied. It holds the experiment, not its results.");
      const box = make("input", { value: await link, readOnly: true });
      outcome.replaceChildren(labelled("The clipboard is not available. Copy the link from here.", box));
      box.select();
    });
  });
}

/** Polls for runs that other tabs store, while `panel` is visible. Returns a function that stops it. */
function followOtherTabs(session: Session, panel: HTMLElement): () => void {
  let following = true;
  async function follow(): Promise<void> {
    if (!following) return;
    const began = performance.now();
    // If the coordinator cannot answer, the next action reports the cause.
    if (panel.clientWidth > 0 && !document.hidden) await session.refresh().catch(() => {});
    setTimeout(() => void follow(), pauseAfter(began));
  }
  void follow();
  return () => (following = false);
}

export function resultsScreen(lab: Lab, session: Session, initialView: InitialView): Screen {
  const { plan } = session;
  const choices: Choices = {
    ...initialView,
    measure: plan.measure,
    puzzle: ALL_PUZZLES,
    baseline: 0,
    configuration: 0,
    from: 0,
    width: 0,
  };
  const context: TabContext = { lab, session, choices, choose };
  const status = statusBar(lab, session);
  const controls = div("row controls");
  const panel = div("panel");
  const shared = make("div", { className: "muted", role: "status" });
  const tabs = Object.entries(TABS)
    .filter(([tab]) => tab !== "summary" || plan.puzzles.length >= FEWEST_PUZZLES_IN_STUDY)
    .map(([tab, label]) => button(label, () => choose({ tab: tab as TabName })));
  let latestDrawing = 0;
  let nextDrawing = 0;
  // The Runs tab cannot show "All puzzles", so the other tabs' choice is kept for the reader's return.
  let puzzleOutsideRuns: number = ALL_PUZZLES;

  function choose(change: Partial<Choices>): void {
    if (choices.tab !== "runs") puzzleOutsideRuns = choices.puzzle;
    const puzzle =
      change.tab === "runs" ? Math.max(choices.puzzle, 0) : change.tab ? puzzleOutsideRuns : choices.puzzle;
    Object.assign(choices, { from: 0, puzzle }, change);
    if (change.tab) showTab(change.configuration !== undefined);
    void draw();
  }

  function showTab(focus: boolean): void {
    for (const control of tabs) {
      const current = control.textContent === TABS[choices.tab];
      control.setAttribute("aria-current", String(current));
      if (current && focus) control.focus();
    }
    controls.replaceChildren(...controlsFor(context));
  }

  async function draw(): Promise<void> {
    if (choices.width === 0) return;
    const request = ++latestDrawing;
    const began = performance.now();
    nextDrawing = Infinity;
    panel.setAttribute("aria-busy", "true");
    const parts = await tabContent(context).catch((error: Error) => [
      make("p", { className: "problem" }, error.message),
    ]);
    if (request !== latestDrawing) return;
    replaceContent(panel, parts);
    panel.removeAttribute("aria-busy");
    nextDrawing = performance.now() + pauseAfter(began);
  }

  async function tick(): Promise<void> {
    // If the coordinator cannot answer, the session stops too and reports the cause.
    await session.updateProgress().catch(() => undefined);
    status.update();
    const seen = panel.clientWidth > 0 && choices.tab !== "export";
    // Replacing the content while the mouse button is down would lose the click.
    if (seen && performance.now() > nextDrawing && !panel.matches(":active")) await draw();
  }

  let timer: ReturnType<typeof setInterval> | undefined;
  session.onChange = () => {
    clearInterval(timer);
    if (session.running) timer = setInterval(() => void tick(), TICK_MILLISECONDS);
    status.update();
    void draw();
  };
  const sizes = new ResizeObserver(() => {
    if (panel.clientWidth === 0 || panel.clientWidth === choices.width) return;
    choices.width = panel.clientWidth;
    void draw();
  });
  sizes.observe(panel);
  showTab(false);
  session.onChange();
  const stopFollowing = followOtherTabs(session, panel);

  const edit = button("Edit a copy", () => lab.act(() => editCopy(lab, session.text)));
  // Imported runs change the list of variants, which every control here depends on.
  const showAnew = () => lab.act(() => lab.showResults(session.text));
  const title = div("", backButton(lab), heading(plan.title));
  return {
    element: stack(
      div(
        "row spread",
        title,
        row(...importButton(lab, session, showAnew), edit, shareButton(lab, session, shared)),
      ),
      plan.description && lead(plan.description),
      shared,
      ...importedFiles(lab, session, showAnew),
      status.element,
      div(
        "row spread",
        make("div", { className: "tabs", role: "group", "aria-label": "Results" }, ...tabs),
        controls,
      ),
      panel,
    ),
    leave: () => {
      clearInterval(timer);
      stopFollowing();
      sizes.disconnect();
      session.onChange = () => {};
    },
  };
}
