import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const built = (...parts) => join(root, "build", ...parts);
export const shared = (...parts) => join(root, "..", "shared", ...parts);

/** The `skip` option of a test that reads ../shared. */
export const withoutShared = !existsSync(shared("puzzles")) && "../shared is absent";

export const sharedPuzzles = (name) => readFileSync(shared("puzzles", name), "utf8").trim().split(/\r?\n/);

/** The paper's nine puzzles, in line form by name. */
export const paperPuzzles = Object.fromEntries(
  [...readFileSync(join(root, "core/grid/paper_puzzles.hpp"), "utf8").matchAll(/"(.+?)", "(.{81})"/g)].map(
    ([, name, line]) => [name, line],
  ),
);

/** The code blocks of one language in a page of the docs. */
export const blocksOf = (page, language) =>
  Array.from(
    readFileSync(join(root, "docs", page), "utf8").matchAll(
      new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"),
    ),
    ([, text]) => text,
  );
