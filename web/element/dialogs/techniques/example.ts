import { make } from "../../../dom/elements.ts";

/** Values by cells, which are written as players do: "r2c13" is r2c1 and r2c3. */
type ValuesByCells = Partial<Record<string, string>>;

/** The part of a 9×9 position that makes a pattern, as assets/techniques.json writes it. */
export interface Example {
  filled?: ValuesByCells;
  /** Cells that have just these candidates. */
  cells?: ValuesByCells;
  /** Values, a unit, and the only cells of it that can take them. */
  places?: string[][];
  /** The candidates that the technique removes. */
  goes?: ValuesByCells;
  /** The values that the technique places. */
  comes?: ValuesByCells;
}

const LINES = [1, 2, 3, 4, 5, 6, 7, 8, 9];

function exampleCell({ filled, cells, places = [], goes, comes }: Example, row: number, column: number) {
  const isAmong = (names = "") => new RegExp(`r\\d*${row}\\d*c\\d*${column}`).test(names);
  const valuesOf = (byCells: ValuesByCells = {}) =>
    Object.entries(byCells).flatMap(([names, values = ""]) => (isAmong(names) ? [...values] : []));
  const box = 3 * Math.floor((row - 1) / 3) + Math.ceil(column / 3);
  const units = [`row ${row}`, `column ${column}`, `box ${box}`];
  const cell = make("td", { className: places.some(([, unit]) => units.includes(unit!)) ? "shaded" : "" });

  const going = valuesOf(goes);
  const placed = places.flatMap(([values = "", , names]) => (isAmong(names) ? [...values] : []));
  const candidates = [...new Set([...valuesOf(cells), ...placed, ...going])].sort();
  cell.append(
    ...valuesOf(filled).map((value) => make("b", {}, value)),
    ...valuesOf(comes).map((value) => make("ins", {}, value)),
    ...candidates.map((value) => make(going.includes(value) ? "del" : "span", {}, value)),
  );
  return cell;
}

/** The example as a grid. The page's words name every cell that matters, so to a screen reader it is one picture. */
export function drawExample(example: Example, title: string): HTMLElement {
  const heading = (text: string) => make("th", {}, text);
  return make(
    "table",
    { className: "example", role: "img", "aria-label": `An example: ${title}` },
    make("tr", {}, make("td"), ...LINES.map((column) => heading(`c${column}`))),
    ...LINES.map((row) =>
      make("tr", {}, heading(`r${row}`), ...LINES.map((column) => exampleCell(example, row, column))),
    ),
  );
}
