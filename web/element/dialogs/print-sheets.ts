import type { Rating } from "#wasm/solver";
import { adoptStyles, div, make } from "../../dom/elements.ts";
import type { Puzzle } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import pageCss from "./print-page.css";
import sheetsCss from "./print-sheets.css";
import { rulesInWords } from "./rules.ts";

const TAG = "cuckoo-sudoku-sheets";

/** A grid as it is printed, with the words above it. */
export interface Figure {
  name: string;
  remark: string;
  svg: string;
  /** Paragraphs to go under the grid. */
  rules?: string[];
}

/** "3.2 · X-Wing". A plus marks a rating that is only a lower bound. */
export const describeRating = (rated: Rating | null): string =>
  rated?.hardest ? `${rated.rating.toFixed(1)}${rated.solved ? "" : "+"} · ${rated.title}` : "";

/** The caption names the puzzle, so the picture goes without the title. */
export const drawForPrint = (app: App, puzzle: Puzzle, filled?: Uint8Array): Promise<string> =>
  app.connection.call("writeSvg", { puzzle: { ...puzzle, title: "" }, filled, forPrint: true });

function figureOf({ name, remark, svg, rules = [] }: Figure): HTMLElement {
  const caption = make("figcaption", {}, make("b", {}, name), make("span", {}, remark));
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return div("slot", make("figure", {}, caption, picture, ...rules.map((text) => make("p", {}, text))));
}

/** Lays the figures out on as many sheets as they need, each under the heading. */
export function sheetsOf(figures: Figure[], perSheet: number, heading = ""): HTMLElement[] {
  const columns = perSheet > 2 ? 2 : 1;
  return Array.from({ length: Math.ceil(figures.length / perSheet) }, (_, index) => {
    const own = figures.slice(index * perSheet, (index + 1) * perSheet);
    const sheet = make("section", {}, make("h2", {}, heading), ...own.map(figureOf));
    sheet.style.setProperty("--columns", String(columns));
    sheet.style.setProperty("--rows", String(perSheet / columns));
    return sheet;
  });
}

/** Until the returned function is called, the browser prints these sheets in place of the page. */
export function offerSheets(sheets: HTMLElement[]): () => void {
  const host = document.createElement(TAG);
  const root = host.attachShadow({ mode: "open" });
  adoptStyles(root, sheetsCss);
  root.append(...sheets);
  const styles = new CSSStyleSheet();
  styles.replaceSync(pageCss);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles];
  // Beside the body and not in it, so that none of the body's layout reaches the sheets.
  document.documentElement.append(host);
  return () => {
    host.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== styles);
  };
}

/**
 * Makes the browser's own Print command print the puzzle, where the element is the page. The browser waits
 * for nothing once it has been told to print, so the picture is made whenever the puzzle changes.
 */
export function printPuzzleWithPage(app: App, box: HTMLElement, signal: AbortSignal): void {
  let puzzle: Puzzle | undefined;
  let svg = "";
  let rules: string[] = [];
  let withdraw: (() => void) | undefined;
  const prepare = async () => {
    if (puzzle === app.model.state.puzzle) return;
    const drawn = (puzzle = app.model.state.puzzle);
    svg = "";
    // A failure is ignored here, since the app's other calls to the worker report it.
    const made = await Promise.all([drawForPrint(app, drawn), rulesInWords(app, drawn)]).catch(() => null);
    if (made && drawn === puzzle) [svg, rules] = made;
  };
  const before = () => {
    // The lab has tables and figures of its own to print, and the Print dialog may have made sheets.
    if (!svg || box.querySelector("dialog.wide[open]") || document.querySelector(TAG)) return;
    const { state } = app.model;
    withdraw = offerSheets(
      sheetsOf([{ name: state.puzzle.title, remark: describeRating(state.rating), svg, rules }], 1),
    );
  };
  void prepare();
  signal.addEventListener(
    "abort",
    app.model.subscribe(() => void prepare()),
  );
  addEventListener("beforeprint", before, { signal });
  addEventListener("afterprint", () => withdraw?.(), { signal });
}
