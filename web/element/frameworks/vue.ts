// Tells Vue's templates of the tag. A project may have no Vue, so a missing module must not be an error.
/* eslint-disable @typescript-eslint/ban-ts-comment */
import type { CuckooSudokuElement } from "../element.ts";
import type { CuckooSudokuProps } from "../members.ts";
import type { CuckooSudokuEventMap } from "../types.ts";

/** `@finish` in a template is the prop `onFinish`. */
export type CuckooSudokuVueProps = CuckooSudokuProps & {
  [Type in keyof CuckooSudokuEventMap as `on${Capitalize<Type>}`]?: (
    event: CuckooSudokuEventMap[Type],
  ) => void;
};

/** @ts-ignore */
declare module "vue" {
  interface GlobalComponents {
    "cuckoo-sudoku": new () => CuckooSudokuElement & {
      /** @ts-ignore */
      $props: Omit<import("vue").HTMLAttributes & import("vue").PublicProps, keyof CuckooSudokuVueProps> &
        CuckooSudokuVueProps;
    };
  }
}
