import { button, div, hint, make, row, stack } from "../../dom/elements.ts";
import { counted } from "../../dom/wording.ts";
import { download } from "../../dom/output.ts";
import type { Topic, View } from "#wasm/lab";
import type { Session } from "../session.ts";
import { downloadSpec } from "./editor.ts";
import type { InitialView, Lab } from "./screen.ts";
import { parseSpec, specText } from "./spec.ts";
import { scrollingTable, resultTable } from "./tables.ts";

export type TabName = Topic | "runs" | "export";

/** What the reader has chosen. */
export interface Choices extends View {
  tab: TabName;
  form: InitialView["form"];
  configuration: number;
  /** The first run that is listed. */
  from: number;
}

export interface TabContext {
  lab: Lab;
  session: Session;
  choices: Choices;
  choose: (change: Partial<Choices>) => void;
}

const RUNS_A_PAGE = 100;
const EXPORTED_WIDTH = 720;
const WIDEST_FIGURE = 880;
const NARROWEST_FIGURE = 260;
const ROOM_FOR_TWO_FIGURES = 1040;
const BESIDE_WIDTH = 400;
const FIGURE_GAP = 18;
const COARSE_CLOCK =
  "A browser's clock ticks in steps of up to a millisecond, so short times are rough. Evaluations are exact.";
const INCOMPLETE = "These results are incomplete, and each file of them says so.";

const empty = (text: string) => make("p", { className: "empty" }, text);

const figure = (svg: string) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;

async function reportTab({ session, choices, choose }: TabContext, topic: Topic): Promise<HTMLElement[]> {
  const isWide = choices.width >= ROOM_FOR_TWO_FIGURES;
  const columns = topic === "effort" && isWide ? 2 : 1;
  // So that a summary fits a screen, its figures stand beside its tables.
  const isBeside = topic === "summary" && isWide;
  const room = isBeside ? BESIDE_WIDTH : Math.floor((choices.width + FIGURE_GAP) / columns) - FIGURE_GAP - 1;
  const view = { ...choices, width: Math.max(Math.min(room, WIDEST_FIGURE), NARROWEST_FIGURE) };
  const { findings, figures, tables } = await session.coordinator.ask("report", {
    key: session.key,
    topic,
    view,
  });
  if (tables.length === 0)
    return [empty(findings[0] ?? "A rank test needs two variants that search, with five runs each.")];
  const showsFigures = figures.length > 0 && (topic === "summary" || choices.form === "figures");
  const showsTables = topic === "summary" || !showsFigures;
  const showRuns = (puzzle: number, configuration: number) => choose({ tab: "runs", puzzle, configuration });
  const words = [
    make("ul", { className: "findings stack" }, ...findings.map((sentence) => make("li", {}, sentence))),
    ...(showsTables ? tables.map((table) => resultTable(table, showRuns, topic !== "summary")) : []),
  ];
  const pictures = div("row figures", ...(showsFigures ? figures.map(figure) : []));
  return [
    ...(isBeside ? [div("summary", stack(...words), pictures)] : [...words, pictures]),
    hint(topic !== "success" && choices.measure === "seconds" && COARSE_CLOCK),
  ].filter((part) => part.hasChildNodes());
}

async function runsTab({ lab, session, choices, choose }: TabContext): Promise<HTMLElement[]> {
  const { puzzle, total, runs } = await session.coordinator.ask("runs", {
    ...choices,
    key: session.key,
    count: RUNS_A_PAGE,
  });
  if (total === 0) return [empty("None of these runs has finished yet.")];
  const rows = runs.map(({ solved, watchable, ending, efforts, settings }) => {
    const key = `Watch seed ${settings.seed}`;
    // A click on the button bubbles to the row.
    const watch = button("Watch", () => {}, { className: "link", "aria-label": key, "data-key": key });
    const script = session.plan.scripts[settings.method];
    const onclick = () =>
      lab.act(
        async () =>
          (script && !(await lab.host.seekConsent([script]))) || lab.host.watch(puzzle, settings, script),
      );
    return make(
      "tr",
      watchable ? { className: "run first", onclick } : { className: "first" },
      make("td", { className: "label" }, watchable ? watch : "–"),
      make("th", { scope: "row", className: "label" }, `${settings.seed ?? "–"}`),
      make("td", { className: solved ? "label" : "label problem" }, ending),
      ...efforts.map((text) => make("td", {}, text)),
    );
  });
  const { from } = choices;
  const pager = (label: string, to: number) =>
    total > RUNS_A_PAGE &&
    button(label, () => choose({ from: to }), {
      disabled: to < 0 || to >= total,
      "data-key": label,
      "data-repeats": "",
    });
  const range = `${from + 1} to ${from + runs.length} of ${counted(total, "run")}`;
  return [
    row(
      hint(`${range}. Click one to watch it on the timeline.`),
      pager("Earlier", from - RUNS_A_PAGE),
      pager("Later", from + RUNS_A_PAGE),
    ),
    scrollingTable("Runs", ["Run", "Seed", "Result", "Evaluations", "Iterations", "Time"], 3, rows),
  ];
}

function exportTab({ lab, session, choices }: TabContext): HTMLElement[] {
  const tile = (file: string, summary: string, save: () => unknown) => {
    const control = button("", () => lab.act(save), { className: "tile", "data-key": file });
    control.append(make("strong", {}, file), " ", make("small", {}, summary));
    return control;
  };
  const { puzzles, configurations } = session.plan;
  const results = lab.catalogue.exports.map(
    ({ file, summary, fewestPuzzles, fewestConfigurations }, index) =>
      puzzles.length >= fewestPuzzles &&
      configurations.length >= fewestConfigurations &&
      tile(file, summary, async () => {
        const view = { ...choices, width: EXPORTED_WIDTH };
        const content = await session.coordinator.ask("file", { key: session.key, index, view });
        download(file, new Blob([content], { type: "application/octet-stream" }));
      }),
  );
  const scripts = Object.entries(session.plan.scripts).map(([name, source]) =>
    tile(`${name}.js`, "The script, for the command's --method", () =>
      download(`${name}.js`, new Blob([source], { type: "text/javascript" })),
    ),
  );
  const spec = tile("experiment.json", "The experiment itself, for the command line", () =>
    downloadSpec(specText(parseSpec(session.text))),
  );
  const tiles = div("cards", ...results, spec, ...scripts);
  return session.progress.left > 0 ? [make("p", { className: "findings" }, INCOMPLETE), tiles] : [tiles];
}

export async function tabContent(context: TabContext): Promise<HTMLElement[]> {
  const { tab } = context.choices;
  if (tab === "export") return exportTab(context);
  return tab === "runs" ? runsTab(context) : reportTab(context, tab);
}
