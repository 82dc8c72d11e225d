import { make } from "../dom/elements.ts";
import { toLine } from "../worker/line.ts";
import { libraryPuzzle } from "./app/library.ts";
import { openingLink } from "./app/scene.ts";
import { isLine } from "./stored-puzzle.ts";

/** The height of a box, by the side of the grid. */
const BOX_HEIGHTS: Record<number, number> = { 4: 2, 6: 2, 8: 2, 9: 3, 12: 3, 16: 4, 25: 5 };

/**
 * The text in line form. Spaces and grid lines are dropped only if 81 cells remain, since another count is
 * ambiguous: 64 cells might be four grids of 4×4.
 */
function cellsOf(text: string): string {
  const bare = text.replace(/[\s|+-]/g, "");
  return (bare.length === 81 ? bare : text).toUpperCase().replaceAll("0", ".");
}

/**
 * A puzzle as a plain table, to look at while the modules download. The puzzle reader has not arrived yet, so
 * this takes only a name from the library, line form or plain rows, and gives undefined for any other text.
 */
export function loadingGrid(text: string): HTMLElement | undefined {
  const known = text ? libraryPuzzle(text) : openingLink().puzzle;
  if (known?.rules) return undefined;
  const line = known ? toLine(known.givens) : cellsOf(text);
  if (!isLine(line, "")) return undefined;

  const side = Math.sqrt(line.length);
  const height = BOX_HEIGHTS[side]!;
  const table = make("table", { className: "loading-grid", "aria-label": "The puzzle" });
  table.style.setProperty("--side", String(side));
  for (let row = 0; row < side; ++row) {
    const cells = [...line.slice(row * side, (row + 1) * side)].map((symbol, column) =>
      make("td", { className: column % (side / height) === 0 ? "box" : "" }, symbol !== "." && symbol),
    );
    table.append(make("tr", { className: row % height === 0 ? "box" : "" }, ...cells));
  }
  return table;
}
