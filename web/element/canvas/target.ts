import type { Input, Point } from "#wasm/ui";
import type { Store } from "../app/state.ts";
import type { Mirror } from "./mirror.ts";

/** What the listeners need of a view. They are all on its own root, so the host page keeps its keys and wheel. */
export interface InputTarget {
  root: HTMLElement;
  mirror: Mirror;
  store: Store;
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], element: HTMLElement) => void,
  ): void;
  /** Where a point of the page is on Dear ImGui's screen. */
  place(client: { clientX: number; clientY: number }): Point;
  /** Gives Dear ImGui a frame with this input, and tells whether a widget had a use for it. */
  act(input: Input): boolean;
  /** Hides any tooltip, and shows the next after a pause if the user may be resting. */
  stir(mayRest: boolean, keyboard?: boolean): void;
}
