import type { App } from "../app/app.ts";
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
};
const PNG_WIDTH = 2000;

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

export async function showExport(modal: Modal, app: App, site: Site): Promise<void> {
  const { puzzle, snapshot } = app.model.state;
  const name = puzzle.title || "sudoku";
  const alert = problem();
  const attempt = (action: () => Promise<void>) => () =>
    void action().catch((error: Error) => (alert.textContent = error.message));

  const format = select(Object.entries(FORMATS), "line", attempt(showText));
  const preview = div("stack");
  async function showText(): Promise<void> {
    const written = await app.connection.call("writePuzzle", { puzzle, format: format.value });
    const text = format.value === "link" ? site.app + written.text : written.text;
    const save = button("Save file", () => download(`${name}.${written.extension}`, new Blob([text])));
    const dropsMarks = puzzle.candidates.length > 0 && !written.keepsMarks;
    preview.replaceChildren(copyBox("Puzzle", text, "ready", save));
    if (dropsMarks) preview.append(hint("This format drops the pencil marks."));
  }

  const withDomains = make("input", { type: "checkbox", disabled: !snapshot });
  const withSolution = make("input", { type: "checkbox", disabled: !snapshot?.solution.length });
  async function picture(): Promise<Blob> {
    const svg = await app.connection.call("writeSvg", {
      puzzle,
      filled: withSolution.checked ? snapshot?.solution : undefined,
      domains: withDomains.checked ? snapshot?.filter.domains : undefined,
    });
    return new Blob([svg], { type: "image/svg+xml" });
  }

  const savePng = attempt(async () => download(`${name}.png`, await rasterise(await picture())));
  const saveSvg = attempt(async () => download(`${name}.svg`, await picture()));

  await showText();
  modal.show(
    make("h3", {}, "As text"),
    make("label", { className: "row" }, "Format", format),
    preview,
    make("h3", {}, "As a picture"),
    row(
      make("label", { className: "row" }, withDomains, "With domains"),
      make("label", { className: "row" }, withSolution, "With the solution"),
    ),
    row(button("Save PNG", savePng), button("Save SVG", saveSvg)),
    alert,
  );
}
