import { clockText, secondsOn, type Stopwatch } from "../app/stopwatch.ts";

/** Writes a game's time into the mirror's timer, so that a second's passing needs no frame. */
export class ClockFace {
  private timer = 0;

  constructor(private readonly root: HTMLElement) {}

  update(stopwatch: Stopwatch): void {
    this.stop();
    const text = this.root.querySelector("[role=timer]")?.firstChild;
    if (!text) return;
    const seconds = secondsOn(stopwatch);
    text.nodeValue = clockText(seconds);
    if (stopwatch.since !== null)
      this.timer = window.setTimeout(() => this.update(stopwatch), Math.ceil((1 - (seconds % 1)) * 1000));
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
