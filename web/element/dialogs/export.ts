import type { App } from "../app/app.ts";
import { button, make } from "../../dom/elements.ts";
import { download } from "../../dom/output.ts";
import { copyBox } from "./copy-box.ts";
import type { Shell } from "./shell.ts";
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
    const canvas = new OffscreenCanvas(
      PNG_WIDTH,
      Math.round((PNG_WIDTH * image.naturalHeight) / image.naturalWidth),
    );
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

export async function showExport(shell: Shell, app: App, site: Site): Promise<void> {
  const { puzzle, snapshot } = app.model.state;
  const name = puzzle.title || "sudoku";
  const problem = make("p", { className: "problem", role: "alert" });
  const attempt = (action: () => Promise<void>) => () =>
    void action().catch((error: Error) => (problem.textContent = error.message));

  const format = make(
    "select",
    {},
    ...Object.entries(FORMATS).map(([value, label]) => make("option", { value }, label)),
  );
  const preview = make("div", { className: "stack" });
  async function showText(): Promise<void> {
    const written = await app.connection.call("writePuzzle", { puzzle, format: format.value });
    const text = format.value === "link" ? site.app + written.text : written.text;
    const save = button("Save file", () => download(`${name}.${written.extension}`, new Blob([text])));
    const dropsMarks = puzzle.candidates.length > 0 && !written.keepsMarks;
    preview.replaceChildren(copyBox("Puzzle", text, "ready", save));
    if (dropsMarks) preview.append(make("p", { className: "muted" }, "This format drops the pencil marks."));
  }
  format.onchange = attempt(showText);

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

  await showText();
  shell.show(
    make("h3", {}, "As text"),
    make("label", { className: "row" }, "Format", format),
    preview,
    make("h3", {}, "As a picture"),
    make(
      "div",
      { className: "row" },
      make("label", { className: "row" }, withDomains, "With domains"),
      make("label", { className: "row" }, withSolution, "With the solution"),
    ),
    make(
      "div",
      { className: "row" },
      button(
        "Save PNG",
        attempt(async () => download(`${name}.png`, await rasterise(await picture()))),
      ),
      button(
        "Save SVG",
        attempt(async () => download(`${name}.svg`, await picture())),
      ),
    ),
    problem,
  );
}
