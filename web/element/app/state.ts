import type * as Ui from "#wasm/ui";

export interface Notice {
  kind: "info" | "error";
  text: string;
}

/**
 * All that is on screen: what the panels show (web/ui/state.hpp), and the notice over them.
 * It is replaced, never changed, so a part's identity tells whether it is new.
 */
export interface AppState extends Ui.AppState {
  notice: Notice | null;
}

/** What a view needs of the application. */
export interface Store {
  readonly state: AppState;
  dispatch(command: Ui.Command): void;
  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}
