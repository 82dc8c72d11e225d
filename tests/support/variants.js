import { readFileSync } from "node:fs";
import { shared } from "./files.js";

const linesOf = (name) => readFileSync(shared("variants", name), "utf8").trim().split(/\r?\n/);

/** The public set "everyday", "hard" or "links": each puzzle's text, with its verdict and its solution. */
export function sharedVariants(name) {
  const [header, ...rows] = linesOf(`${name}.tsv`).map((line) => line.split("\t"));
  const texts = name === "links" ? [] : linesOf(`${name}.jsonl`);
  return rows.map((row, at) => {
    const {
      title,
      verdict = "unique",
      solution,
      link,
    } = Object.fromEntries(header.map((key, column) => [key, row[column]]));
    return { title, verdict, solution, text: link ?? texts[at] };
  });
}
