import type { Answer, Command, Input, MirrorChanges, Point, Surface } from "#wasm/ui";
import { adoptStyles, make } from "../../dom/elements.ts";
import { prefersReducedMotion } from "../app/animation.ts";
import type { Model } from "../app/model.ts";
import { type AppState, hidesRun } from "../app/state.ts";
import { Announcer } from "./announcer.ts";
import { ClockFace } from "./clock-face.ts";
import { listenForInput } from "./controls.ts";
import { Mirror } from "./mirror.ts";
import { Screen } from "./screen.ts";
import css from "./view.css";

/** While a run plays, the DOM mirror is updated only this often, in milliseconds. */
const MIRROR_INTERVAL = 500;
/** For a reader who prefers reduced motion, a playing run is drawn only this often. */
const REDUCED_MOTION_INTERVAL = 1000;
/** A new run's first snapshot is usually a moment away, and waiting for it avoids a blink. */
const SNAPSHOT_PATIENCE = 100;
const TOOLTIP_DELAY = 450;
const MOST_PIXELS_ACROSS = 4096;

const isMoving = (state: AppState) => state.playing || state.race.running;

/** A projector or a large monitor gets larger type, in steps. */
const magnification = (width: number, height: number) =>
  Math.max(1, Math.floor(Math.min(width / 1440, height / 760) * 8) / 8);

/** An element's picture and its DOM mirror. It draws only when something has changed. */
export class CanvasView {
  readonly root = make("div", { className: "mirror", tabIndex: -1 });
  readonly mirror = new Mirror(this.root);
  private readonly aborter = new AbortController();
  private readonly signal = this.aborter.signal;
  readonly screen = new Screen(() => this.invalidate());
  private readonly announcer = new Announcer();
  private readonly clockFace = new ClockFace(this.root);
  private readonly failure = make("p", { className: "failure", role: "alert", hidden: true });
  private readonly box = make("div", { className: "view" });
  private attention = { resting: false, keyboard: false };
  private restTimer = 0;
  private size = { width: 0, height: 0, ratio: 1 };
  private seen: AppState;
  private visible = false;
  private stale = true;
  private request = 0;
  private timer = 0;
  private drawnAt = 0;
  private emptiedAt = -Infinity;
  private describedAt = -Infinity;
  /**
   * Changes that wait to be made to the mirror. While a run plays, one frame collects them and the next
   * applies them, because doing both would make a slow frame.
   */
  private unapplied?: MirrorChanges;

  constructor(
    container: HTMLElement,
    readonly model: Model,
    readonly dispatch: (command: Command) => void,
  ) {
    this.seen = model.state;
    adoptStyles(container.getRootNode() as ShadowRoot, css);
    this.box.append(this.screen.canvas, this.root, this.announcer.element, this.failure);
    container.prepend(this.box);
    listenForInput(this);
    this.followPixelRatio();
    const observer = new ResizeObserver(() => this.resize());
    observer.observe(this.box);
    const unsubscribe = model.subscribe(() => this.onState());
    this.signal.addEventListener("abort", () => {
      observer.disconnect();
      unsubscribe();
      clearTimeout(this.restTimer);
      this.clockFace.stop();
    });
  }

  /** Draws the first frame. */
  show(): void {
    this.announcer.update(this.model.state);
    this.resize();
    this.draw();
  }

  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    this.screen.setVisible(visible);
    if (!visible) this.cancelFrame();
    else this.invalidate();
  }

  /** Takes the keyboard, so that the shortcuts work. */
  focus(): void {
    this.root.focus({ preventScroll: true });
  }

  focusGrid(): void {
    (this.root.querySelector<HTMLElement>("[role=grid]") ?? this.root).focus({ preventScroll: true });
  }

  dispose(): void {
    this.aborter.abort();
    this.cancelFrame();
    this.screen.dispose();
    this.box.remove();
  }

  /** Where a point of the page is on Dear ImGui's screen. */
  place({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top, width } = this.root.getBoundingClientRect();
    const scale = this.size.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  /** Every listener is on the view's own root, so the host page keeps its keys and its wheel. */
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type], element: HTMLElement) => void,
  ): void {
    // A scroll does not bubble, and a pinch can be kept from the page only by a listener that is not passive.
    const options = { signal: this.signal, capture: type === "scroll", passive: false };
    this.root.addEventListener(type, (event) => listener(event, event.target as HTMLElement), options);
  }

  /** Gives Dear ImGui a frame with this input, and tells whether a widget had a use for it. */
  act(input: Input): boolean {
    // An update that is waiting must not take the reader's scrolling back.
    if (input.type === "scrolling")
      for (const node of this.unapplied?.nodes ?? []) if (node.id === input.id) node.scroll = input.to;
    // Only a described frame has the grid's cells, which a screen reader may activate.
    const answer = this.screen.act(this.model.state, this.surface(input.type === "activation"), input);
    this.dispatchAll(answer);
    this.invalidate();
    return answer?.used ?? false;
  }

  /** Hides any tooltip. With `mayRest`, the next one shows if no other input comes for a moment. */
  noteInput(mayRest: boolean, keyboard = this.attention.keyboard): void {
    this.attention = { resting: false, keyboard };
    clearTimeout(this.restTimer);
    const rest = () => {
      this.attention.resting = true;
      this.invalidate();
    };
    if (mayRest) this.restTimer = window.setTimeout(rest, TOOLTIP_DELAY);
    this.invalidate();
  }

  private dispatchAll(answer: Answer | undefined): void {
    for (const command of answer?.commands ?? []) this.dispatch(command);
  }

  private surface(describe: boolean): Surface {
    const focused = this.mirror.nodeOf((this.root.getRootNode() as ShadowRoot).activeElement)?.id ?? 0;
    return { ...this.size, ...this.attention, focused, describe };
  }

  private onState(): void {
    const [before, state] = [this.seen, this.model.state];
    this.seen = state;
    if (before.snapshot && !state.snapshot) this.emptiedAt = performance.now();
    this.announcer.update(state);
    if (state.stopwatch !== before.stopwatch) this.clockFace.update(state.stopwatch);
    const parts = Object.keys(state) as (keyof AppState)[];
    const onlyProgress = parts.every(
      (part) => part === "snapshot" || part === "race" || state[part] === before[part],
    );
    if (!isMoving(state) || !isMoving(before) || !onlyProgress) return this.invalidate();
    if (!prefersReducedMotion()) return this.requestFrame();
    this.drawLater(this.drawnAt + REDUCED_MOTION_INTERVAL - performance.now());
  }

  private drawLater(wait: number): void {
    if (this.visible) this.timer ||= window.setTimeout(() => this.invalidate(), wait);
  }

  /** Asks for a frame that brings the mirror up to date too. */
  private invalidate(): void {
    this.describedAt = -Infinity;
    this.requestFrame();
  }

  private requestFrame(stale = true): void {
    this.stale ||= stale;
    if (this.visible && !this.signal.aborted) this.request ||= requestAnimationFrame(() => this.onFrame());
  }

  private cancelFrame(): void {
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    this.request = this.timer = 0;
  }

  /** While a run plays the page never waits for the GPU, so it stays responsive even without one. */
  private onFrame(): void {
    this.request = 0;
    if (isMoving(this.model.state) && !this.screen.present(false)) return this.requestFrame(false);
    if (this.stale) this.draw();
  }

  private draw(): void {
    this.cancelFrame();
    if (!this.screen.connected) return this.reconnect();
    if (this.size.width < 1 || this.size.height < 1) return;
    const { state } = this.model;
    const patience =
      state.snapshot || hidesRun(state) ? 0 : this.emptiedAt + SNAPSHOT_PATIENCE - performance.now();
    if (patience > 0) return this.drawLater(patience);
    this.stale = false;
    this.drawnAt = performance.now();
    const isUrgent = !isMoving(state) || this.describedAt === -Infinity;
    this.updateMirror();
    const answer = this.screen.draw(
      state,
      this.surface(isUrgent || this.drawnAt - this.describedAt > MIRROR_INTERVAL),
    );
    if (answer?.changes) {
      this.describedAt = this.drawnAt;
      this.unapplied = answer.changes;
      // At a slow speed the next frame may be far off, so a timer makes sure that one comes.
      if (isUrgent) this.updateMirror();
      else this.drawLater(MIRROR_INTERVAL);
    }
    if (!this.screen.present(!isMoving(state))) this.requestFrame(false);
    this.dispatchAll(answer);
  }

  private updateMirror(): void {
    if (!this.unapplied) return;
    this.mirror.apply(this.unapplied);
    this.unapplied = undefined;
    this.clockFace.update(this.model.state.stopwatch);
  }

  private reconnect(): void {
    this.screen.connect().then(
      () => {
        this.failure.hidden = true;
        this.invalidate();
      },
      (error: Error) => {
        this.failure.textContent = `Drawing has stopped, and your puzzle is kept. Click to try again. ${error.message}`;
        this.failure.hidden = false;
      },
    );
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.box;
    const scale = magnification(clientWidth, clientHeight);
    const density = Math.min(devicePixelRatio, MOST_PIXELS_ACROSS / Math.max(clientWidth, clientHeight));
    const [width, height] = [Math.round(clientWidth * density), Math.round(clientHeight * density)];
    const ratio = density * scale;
    if (width === this.size.width && height === this.size.height && ratio === this.size.ratio) return;
    this.size = { width, height, ratio };
    this.mirror.setRatio(ratio);
    Object.assign(this.root.style, { width: `${width / ratio}px`, height: `${height / ratio}px`, scale });
    this.invalidate();
  }

  private followPixelRatio(): void {
    const onChange = () => {
      this.resize();
      this.followPixelRatio();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", onChange, { once: true, signal: this.signal });
  }
}
