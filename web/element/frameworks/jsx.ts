// Tells React and Preact of the tag. A project may have neither, so a missing module must not be an error.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace */
import type { CuckooSudokuElement } from "../element.ts";
import type { CuckooSudokuProps } from "../members.ts";
import type { CuckooSudokuEventMap } from "../types.ts";

/** Both libraries listen for a custom element's event under the name that follows "on", letter for letter. */
export type CuckooSudokuJsxProps = CuckooSudokuProps & {
  [Type in keyof CuckooSudokuEventMap as `on${Type}`]?:
    ((event: CuckooSudokuEventMap[Type]) => void) | undefined;
};

/** React's own `onSelect` would never hear our `select`, so it is not offered. */
type WithOurs<Usual> = Omit<
  Usual,
  keyof CuckooSudokuJsxProps | `on${Capitalize<keyof CuckooSudokuEventMap>}`
> &
  CuckooSudokuJsxProps;

/** @ts-ignore */
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      /** @ts-ignore */
      "cuckoo-sudoku": WithOurs<DetailedHTMLProps<HTMLAttributes<CuckooSudokuElement>, CuckooSudokuElement>>;
    }
  }
}

/** @ts-ignore */
declare module "preact" {
  namespace JSX {
    interface IntrinsicElements {
      /** @ts-ignore */
      "cuckoo-sudoku": WithOurs<import("preact").HTMLAttributes<CuckooSudokuElement>>;
    }
  }
}
