import type { KeyValue, Module } from "#wasm/solver";
import { orThrow } from "../bridge/result.ts";
import { finish } from "./jobs.ts";
import type { Link, Puzzle } from "./module.ts";
import type { Task } from "./protocol.ts";

/** Grids as SVG. */
export const pictureOperations = (module: Module) => ({
  /** As `convert --to svg` does. `link` is empty unless the puzzle came as one of our links. */
  drawMoment: async (
    { puzzle, link, keys }: { puzzle: Puzzle; link: string; keys: KeyValue[] },
    task: Task,
  ) => orThrow(await finish(task, module.startPicture(puzzle, link, keys, false))),

  /** A picture that is small enough to paste into a page. */
  drawLink: async ({ puzzle, run, view }: Link, task: Task) =>
    orThrow(await finish(task, module.startPicture(puzzle, module.writeLink(puzzle, run, view), [], true))),

  /** The puzzle under its title, to be saved or printed. */
  writeSvg: (sheet: { puzzle: Puzzle; filled?: Uint8Array; domains?: Uint32Array; forPrint?: boolean }) =>
    module.drawSheet(sheet.puzzle, sheet.filled ?? null, sheet.domains ?? null, sheet.forPrint ?? false),
});
