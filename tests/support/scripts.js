import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { root } from "./files.js";

export const EXAMPLES = ["cuckoo", "hill-climber", "mutation"];
export const examplePath = (name) => join(root, "assets/methods", `${name}.js`);
export const example = (name) => readFileSync(examplePath(name), "utf8");

/** A method named "probe", in which `top` is line 2, `init` is on line 6 and `step` on line 10. */
export const probe = ({ top = "", init = "", step = "", more = "" }) =>
  `import { defineMethod } from "cuckoo-sudoku";
${top}
export default defineMethod({
  name: "probe", ${more}
  init(search) {
    ${init}
    return { population: [search.evaluate(search.randomEgg())] };
  },
  step(state, search) {
    ${step}
    state.population[0] = search.evaluate(search.mutate(state.population[0]));
  },
});
`;

/** The value of a link's `script`. */
export const scriptKey = (...sources) =>
  ["1", ...sources.map((source) => deflateSync(source).toString("base64url"))].join(".");

/** Stored links with scripts, each with where its run on Hard a ends. No engine and no release may differ. */
export const SCRIPT_RUNS = JSON.parse(readFileSync(join(root, "tests/fixtures/scripts-v1.json"))).map(
  (pin) => ({
    ...pin,
    source: inflateSync(Buffer.from(/script=1\.([\w-]+)/.exec(pin.link)[1], "base64url")).toString(),
  }),
);
export const PINNED_SETTINGS = { seed: 7, maxIterations: 3000 };

/** What of a result is the same everywhere. */
export const endOf = ({ method, status, solution, cost, iterations, evaluations }) => ({
  method,
  status,
  solution,
  cost,
  iterations,
  evaluations,
});
