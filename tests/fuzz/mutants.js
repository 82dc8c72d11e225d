// Writes seeded mutations of the files in some folders: node mutants.js COUNT OUT FOLDER...
// libFuzzer's own mutations follow addresses and coverage, so even with a seed they differ from run to run.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../support/random.js";

const LONGEST = 4096;
const [count, out, ...folders] = process.argv.slice(2);

// As Latin-1, a string holds any bytes, one a character.
const seeds = folders
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => statSync(path).isFile())
  .sort()
  .map((path) => readFileSync(path, "latin1"));
const unescaped = (word) =>
  word.replace(/\\x(..)|\\(.)/g, (_, hex, symbol) => symbol ?? String.fromCharCode(parseInt(hex, 16)));
const dictionary = readFileSync(new URL("words.dict", import.meta.url), "latin1");
const words = [...dictionary.matchAll(/^"(.*)"$/gm)].map(([, word]) => unescaped(word));

const random = seededRandom(1);
const below = (limit) => Math.floor(random() * limit);
const pick = (items) => items[below(items.length)];
const pieceOf = (text) => text.slice(below(text.length)).slice(0, 1 + below(80));

// Each gives what is to replace the text from some place on.
const MUTATIONS = [
  (rest) => String.fromCharCode(below(256)) + rest.slice(1),
  (rest) => rest.slice(1 + below(20)),
  (rest) => pick(words) + rest,
  (rest) => pieceOf(rest) + rest,
  (rest) => pieceOf(pick(seeds)) + rest,
  () => `\n${pick(seeds)}`,
  () => "",
];

mkdirSync(out, { recursive: true });
for (let index = 0; index < count; index++) {
  let text = pick(seeds);
  for (let left = 1 + below(4); left > 0; left--) {
    const place = below(text.length + 1);
    text = text.slice(0, place) + pick(MUTATIONS)(text.slice(place));
  }
  writeFileSync(join(out, String(index)), text.slice(0, LONGEST), "latin1");
}
