// The classic script, loaded by its address or written into a page.
import { folderOf, type Home, ifLoadable } from "./home.ts";

/** web/bundle wraps the whole script in this function. */
declare function cuckooSudokuScript(): void;

const script = ifLoadable((globalThis.document?.currentScript as HTMLScriptElement | null)?.src);

export default {
  folder: folderOf(script, "cuckoo-sudoku.standalone.js"),
  script,
  // A page may not fetch a file on disk or on another origin, but a function can always give its own text.
  scriptText: () => Promise.resolve(`(${cuckooSudokuScript.toString()})();`),
} satisfies Home;
