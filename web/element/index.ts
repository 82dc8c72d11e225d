import { CuckooSudokuElement } from "./element.ts";

export { CuckooSudokuElement };
export type { CuckooSudokuJsxProps } from "./frameworks/jsx.ts";
export type { CuckooSudokuVueProps } from "./frameworks/vue.ts";
export type * from "./members.ts";
export type {
  Completion,
  CuckooSudokuEventMap,
  Egg,
  ElementSnapshot,
  ElementState,
  Entry,
  RunEvent,
  Selection,
} from "./types.ts";

declare global {
  interface HTMLElementTagNameMap {
    "cuckoo-sudoku": CuckooSudokuElement;
  }
}

// A page may load the script twice, and a server that renders pages has no elements.
if (globalThis.customElements && !customElements.get("cuckoo-sudoku")) {
  customElements.define("cuckoo-sudoku", CuckooSudokuElement);
}
