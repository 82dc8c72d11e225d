import type { SolveResult } from "../api/types.ts";
import { Connection } from "../worker/connection.ts";
import { App } from "./app/app.ts";
import { gameStore } from "./game-store.ts";

/** An element that shows the run. */
export interface Viewer {
  readonly visible: boolean;
  onFinish(result: SolveResult): void;
}

/** One app and the elements that show it. It plays while any of them is seen, and ends when the last has left. */
export class SharedRun {
  readonly app: App;
  /** Settles when the element that owns the run has opened its puzzle. */
  opened: Promise<unknown> = Promise.resolve();
  #viewers = new Set<Viewer>();

  constructor(sharesWorker: boolean) {
    const onFinish = (result: SolveResult) => this.#viewers.forEach((viewer) => viewer.onFinish(result));
    this.app = new App(new Connection(sharesWorker), onFinish, gameStore);
  }

  get hasEnded(): boolean {
    return this.#viewers.size === 0;
  }

  join(viewer: Viewer): void {
    this.#viewers.add(viewer);
  }

  leave(viewer: Viewer): void {
    if (!this.#viewers.delete(viewer)) return;
    if (this.hasEnded) this.app.dispose();
    else this.updateVisibility();
  }

  updateVisibility(): void {
    const visible = [...this.#viewers].some((viewer) => viewer.visible);
    this.app.player.setVisible(visible);
    this.app.race.setVisible(visible);
    this.app.game.setVisible(visible);
  }
}
