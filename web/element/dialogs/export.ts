import type { Verdict } from "#wasm/ui";
import type { Puzzle } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import { Latest } from "../app/latest.ts";
import { puzzleLink } from "../app/scene.ts";
import type { AppState } from "../app/state.ts";
import { button, div, hint, make, problem, row, select } from "../../dom/elements.ts";
import { download } from "../../dom/output.ts";
import { copyBox } from "./copy-box.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

const FORMATS = {
  line: "One line",
  grid: "Grid",
  sdk: "SadMan Sudoku (.sdk)",
  ss: "Simple Sudoku (.ss)",
  csv: "CSV",
  json: "JSON",
  link: "Link",
  fpuzzles: "f-puzzles JSON",
  "fpuzzles-link": "f-puzzles link",
};
const FOR_VARIANTS = ["link", "fpuzzles", "fpuzzles-link"];
const PNG_WIDTH = 2000;

/** Wraps an action so that its failure is shown in the dialog. */
type Attempt = (action: () => Promise<void>) => () => Promise<void>;

interface Section {
  parts: Node[];
  update(): unknown;
}

const fileName = (puzzle: Puzzle, extension: string) => `${puzzle.title || "sudoku"}.${extension}`;

async function rasterise(svg: Blob): Promise<Blob> {
  const image = make("img", { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const height = Math.round((PNG_WIDTH * image.naturalHeight) / image.naturalWidth);
    const canvas = new OffscreenCanvas(PNG_WIDTH, height);
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } catch (cause) {
    throw new Error("The page does not allow blob: images, which a PNG needs. Save an SVG instead.", {
      cause,
    });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

// Why the picture cannot hold a solution, by the verdict on the puzzle.
const NO_SOLUTION: Partial<Record<Verdict, string>> = {
  checking: "The solution is still being looked for.",
  unknown: "No solution is known yet. Press Solve to look for one.",
  none: "This puzzle has no solution to show.",
};

/** The run's own solution, or else the one behind the verdict beside the title. */
function knownSolution({ snapshot, uniqueness }: AppState): Uint8Array | undefined {
  return snapshot?.solution.length ? snapshot.solution : uniqueness.solutions[0];
}

function textExport(app: App, site: Site, attempt: Attempt): Section {
  const preview = div("stack");
  const latest = new Latest();
  let shown: Puzzle | undefined;
  const showText = attempt(async () => {
    const signal = latest.renew();
    const puzzle = (shown = app.model.state.puzzle);
    const written = await app.connection
      .call("writePuzzle", { puzzle, format: format.value })
      .catch((error: Error) => {
        preview.replaceChildren();
        throw error;
      });
    if (format.value === "link" && app.model.state.view === "play")
      written.text = `#${await app.connection.call("writeLink", puzzleLink(app.model.state))}`;
    if (signal.aborted) return;
    const text = format.value === "link" ? site.app + written.text : written.text;
    const save = button("Save file", () => download(fileName(puzzle, written.extension), new Blob([text])));
    const dropsMarks = puzzle.candidates.length > 0 && !written.keepsMarks;
    preview.replaceChildren(copyBox("Puzzle", text, "ready", save));
    if (dropsMarks) preview.append(hint("This format drops the pencil marks."));
  });
  const { rules } = app.model.state.puzzle;
  const offered = Object.entries(FORMATS).filter(([name]) => !rules || FOR_VARIANTS.includes(name));
  const format = select(offered, rules ? "fpuzzles" : "line", () => void showText());
  return {
    parts: [make("h3", {}, "As text"), make("label", { className: "row" }, "Format", format), preview],
    update: () => app.model.state.puzzle !== shown && showText(),
  };
}

function pictureExport(app: App, attempt: Attempt): Section {
  const withDomains = make("input", { type: "checkbox" });
  const withSolution = make("input", { type: "checkbox" });
  const reason = hint();
  const spoilers = row(
    make("label", { className: "row" }, withDomains, "With domains"),
    make("label", { className: "row" }, withSolution, "With the solution"),
    reason,
  );
  const saver = (extension: string, convert: (svg: Blob) => Blob | Promise<Blob>) => {
    const save = attempt(async () => {
      const { state } = app.model;
      const svg = await app.connection.call("writeSvg", {
        puzzle: state.puzzle,
        filled: withSolution.checked ? knownSolution(state) : undefined,
        domains: withDomains.checked ? state.snapshot?.filter.domains : undefined,
      });
      download(fileName(state.puzzle, extension), await convert(new Blob([svg], { type: "image/svg+xml" })));
    });
    return button(`Save ${extension.toUpperCase()}`, () => void save());
  };
  return {
    parts: [
      make("h3", {}, "As a picture"),
      ...(app.model.state.view === "play" ? [] : [spoilers]),
      row(
        saver("png", rasterise),
        saver("svg", (svg) => svg),
      ),
    ],
    update() {
      const { state } = app.model;
      withDomains.disabled = !state.snapshot;
      withSolution.disabled = !knownSolution(state);
      reason.textContent = withSolution.disabled ? (NO_SOLUTION[state.uniqueness.verdict] ?? "") : "";
    },
  };
}

/** The run goes on behind the dialog, so the dialog follows the state for as long as it is open. */
export async function showExport(modal: Modal, app: App, site: Site, openPrint: () => void): Promise<void> {
  const alert = problem();
  const attempt: Attempt = (action) => () => {
    alert.textContent = "";
    return action().catch((error: Error) => void (alert.textContent = error.message));
  };
  const sections = [textExport(app, site, attempt), pictureExport(app, attempt)];
  const update = () => Promise.all(sections.map((section) => section.update()));
  await update();
  modal.dialog.addEventListener(
    "close",
    app.model.subscribe(() => void update()),
  );
  const print = modal.leadTo("Print…", openPrint);
  modal.show(...sections.flatMap(({ parts }) => parts), make("h3", {}, "On paper"), row(print), alert);
}
