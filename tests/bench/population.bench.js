// Whether some way of mixing nests beats one nest by 1.5× in evaluations. population.cpp describes the ways.
// Each arm, one nest too, gets the flight and the restart that suit it best on a third of the puzzles, and is then
// judged on the rest. A longer flight saves evaluations by itself, so an untuned single nest would be a straw man.
import { execFileSync } from "node:child_process";
import { withoutShared } from "../support/files.js";
import { without } from "../support/peers.js";
import { sharedVariants } from "../support/variants.js";
import { mean, printTable, runProgram, times } from "./harness.js";
import { generated, puzzlesOf, thinned25x25 } from "./puzzles.js";

const ONE_NEST = ["none", 1];
const ARMS = [["replacement", 4], ["regions", 4], ["agreement", 4], ["vote", 8], ["shared-beliefs", 8]]; // prettier-ignore
const RESTARTS = [15, 150];
const MOST_EVALUATIONS = 2000;

const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)));

/** The evaluations of each puzzle that is left for the test, at the settings that did best in training. */
function tuneAndTest(arm, { puzzles, extraFlight, strong = 0, seeds }) {
  const evaluationsOf = (part, settings) =>
    runProgram(
      "native",
      "population",
      [...arm, ...settings, strong, seeds, MOST_EVALUATIONS].map(String),
      part.join("\n"),
    ).map((puzzle) => puzzle.evaluations);
  const training = puzzles.filter((_, at) => at % 3 === 0);
  const [[, best]] = [0, extraFlight]
    .flatMap((flight) => RESTARTS.map((restart) => [flight, restart]))
    .map((settings) => [geometricMean(evaluationsOf(training, settings)), settings])
    .sort(([one], [other]) => one - other);
  return evaluationsOf(
    puzzles.filter((_, at) => at % 3 !== 0),
    best,
  );
}

/** Wilcoxon's signed-rank test, by R. */
function pValue(ratios) {
  const program = 'cat(signif(wilcox.test(log(scan("stdin", quiet = TRUE)), exact = FALSE)$p.value, 1))';
  return (
    without("Rscript") || execFileSync("Rscript", ["-e", program], { input: ratios.join(" ") }).toString()
  );
}

function trial(set) {
  const alone = tuneAndTest(ONE_NEST, set);
  const cells = ARMS.map((arm) => {
    const ratios = tuneAndTest(arm, set).map((evaluations, at) => alone[at] / evaluations);
    return `${times(geometricMean(ratios))} (${pValue(ratios)})`;
  });
  return [set.name, alone.length, ...cells];
}

const isKiller = ({ text }) => text.includes('"killercage"');
const sets = [
  { name: "25×25, 45% given", puzzles: thinned25x25(90), extraFlight: 14, seeds: 3 },
  {
    name: "25×25 expert, `strong`",
    puzzles: generated("--size 25 --difficulty expert", 60),
    extraFlight: 14,
    strong: 1,
    seeds: 3,
  },
  { name: "12×12 killers", puzzles: generated("--variant killer --size 12", 45), extraFlight: 7, seeds: 3 },
  ...(withoutShared
    ? []
    : [
        { name: "hardest-1106", puzzles: puzzlesOf("hardest-1106"), extraFlight: 5, seeds: 3 },
        {
          name: "hard public killers",
          puzzles: sharedVariants("hard")
            .filter(isKiller)
            .map(({ text }) => text),
          extraFlight: 5,
          seeds: 1,
        },
      ]),
];
printTable(
  "One nest's evaluations over each arm's: the geometric mean, and p (target: 1.5×)",
  ["set", "puzzles", ...ARMS.map(([mixing, nests]) => `${mixing}, ${nests}`)],
  sets.map(trial),
);
