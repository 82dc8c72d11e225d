import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

const fixtures = join(root, "tests", "fixtures");

/** Files as people bring them, each with what a command must say of it. */
export const inputs = readFileSync(join(fixtures, "inputs.tsv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [name, expect, value] = line.split("\t");
    return { name, expect, value, path: join(fixtures, "inputs", name) };
  });
