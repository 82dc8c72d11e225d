// The cases of HoDoKu's regression library, read without any of the product's code.
import { existsSync, readFileSync } from "node:fs";
import { shared } from "./files.js";

export const withoutTechniques = !existsSync(shared("techniques")) && "../shared is absent";

export const techniqueLines = (name) =>
  readFileSync(shared("techniques", name), "utf8").trim().split(/\r?\n/);

const CELLS = Array.from({ length: 81 }, (_, cell) => cell);
const unitsOf = (cell) => [
  Math.floor(cell / 9),
  9 + (cell % 9),
  18 + 3 * Math.floor(cell / 27) + Math.floor((cell % 9) / 3),
];
const PEERS = CELLS.map((cell) =>
  CELLS.filter((other) => other !== cell && unitsOf(other).some((unit) => unitsOf(cell).includes(unit))),
);

/** "227" is a digit, a row and a column. */
const candidatesIn = (field = "") =>
  (field.match(/\d{3}/g) ?? []).map(([value, row, column]) => ({
    cell: 9 * (row - 1) + (column - 1),
    value: Number(value),
  }));

/** Those in which a technique applies. */
export function hodokuCases() {
  const names = new Map(
    techniqueLines("hodoku-codes.tsv").map((line) => [line.split("\t")[0], line.split("\t")[2]]),
  );
  return techniqueLines("hodoku-cases.txt")
    .filter((line) => line.startsWith(":") && !/^:\d+-x/.test(line))
    .map((line) => {
      const [, code, , grid, deleted, removals, placements] = line.split(":");
      const filled = grid.replaceAll("+", "").replaceAll("0", ".");
      const marks = CELLS.map((cell) =>
        filled[cell] === "."
          ? [..."123456789"].filter((digit) => PEERS[cell].every((peer) => filled[peer] !== digit)).join("")
          : filled[cell],
      );
      for (const { cell, value } of candidatesIn(deleted)) marks[cell] = marks[cell].replace(value, "");
      return {
        line,
        technique: names.get(code.split("-")[0]),
        filled,
        marks,
        removals: candidatesIn(removals),
        placements: candidatesIn(placements),
      };
    });
}
