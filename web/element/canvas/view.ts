import type { AppState, Store } from "../app/state.ts";
import { adoptStyles, make } from "../../dom/elements.ts";
import { Announcer } from "./announcer.ts";
import { type Attention, followAttention } from "./attention.ts";
import { listenForGestures } from "./gestures.ts";
import { type InputTarget, listenForControls } from "./input.ts";
import { Mirror } from "./mirror.ts";
import type { Input, Point, Surface } from "./protocol.ts";
import { Screen } from "./screen.ts";
import css from "./view.css";

export interface View {
  setVisible(visible: boolean): void;
  /** Takes the keyboard, so that the shortcuts work. */
  focus(): void;
  dispose(): void;
}

/** While a run plays, the DOM mirror follows it only this often, and so does the picture if motion is unwelcome. */
const MIRROR_INTERVAL = 250;
const REDUCED_MOTION_INTERVAL = 1000;
/** A new run's first snapshot is usually a moment away, and waiting for it avoids a blink. */
const SNAPSHOT_PATIENCE = 100;
const MOST_PIXELS_ACROSS = 4096;

const isMoving = (state: AppState) => state.playing || state.race.running;

/** A projector or a large monitor gets larger type, in steps. */
const magnification = (width: number, height: number) =>
  Math.max(1, Math.floor(Math.min(width / 1440, height / 760) * 8) / 8);

class CanvasView implements View, InputTarget {
  readonly root = make("div", { className: "mirror", tabIndex: -1 });
  readonly mirror = new Mirror(this.root);
  private readonly aborter = new AbortController();
  readonly signal = this.aborter.signal;
  private readonly screen = new Screen(() => this.invalidate());
  private readonly announcer = new Announcer();
  private readonly failure = make("p", { className: "failure", role: "alert", hidden: true });
  private readonly box = make("div", { className: "drawing" });
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly attention: Attention;
  private size = { width: 0, height: 0, ratio: 1 };
  private seen: AppState;
  private visible = true;
  private stale = true;
  private request = 0;
  private timer = 0;
  private drawnAt = 0;
  private emptiedAt = -Infinity;
  private describedAt = -Infinity;

  constructor(
    container: HTMLElement,
    readonly store: Store,
  ) {
    this.seen = store.state;
    adoptStyles(container.getRootNode() as ShadowRoot, css);
    this.box.append(this.screen.canvas, this.root, this.announcer.element, this.failure);
    container.append(this.box);
    this.attention = followAttention(this, () => this.invalidate());
    listenForControls(this);
    listenForGestures(this);
    this.followPixelRatio();
    const observer = new ResizeObserver(() => this.resize());
    observer.observe(this.box);
    const unsubscribe = store.subscribe(() => this.onState());
    this.signal.addEventListener("abort", () => {
      observer.disconnect();
      unsubscribe();
    });
  }

  async start(): Promise<void> {
    await this.screen.connect();
    this.announcer.update(this.store.state);
    this.resize();
    this.draw();
  }

  setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    this.visible = visible;
    if (!visible) this.cancelFrame();
    else this.invalidate();
  }

  focus(): void {
    this.root.focus({ preventScroll: true });
  }

  dispose(): void {
    this.aborter.abort();
    this.cancelFrame();
    this.screen.dispose();
    this.box.remove();
  }

  place({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top, width } = this.root.getBoundingClientRect();
    const scale = this.size.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  /** Input is answered at once, which keeps the user's gesture alive for the clipboard. */
  act(input: Input): boolean {
    const { commands, used } = this.screen.act(this.store.state, this.surface(true), input);
    for (const command of commands) this.store.dispatch(command);
    this.invalidate();
    return used;
  }

  scrolled(id: number, x: number, y: number): void {
    this.screen.scrolled(id, x, y);
    this.invalidate();
  }

  private surface(describe: boolean): Surface {
    return { ...this.size, ...this.attention, describe };
  }

  private onState(): void {
    const [before, state] = [this.seen, this.store.state];
    this.seen = state;
    if (before.snapshot && !state.snapshot) this.emptiedAt = performance.now();
    this.announcer.update(state);
    const parts = Object.keys(state) as (keyof AppState)[];
    const onlyProgress = parts.every(
      (part) => part === "snapshot" || part === "race" || state[part] === before[part],
    );
    if (!isMoving(state) || !isMoving(before) || !onlyProgress) return this.invalidate();
    if (!this.reducedMotion.matches) return this.requestFrame();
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
    if (isMoving(this.store.state) && !this.screen.present(false)) return this.requestFrame(false);
    if (this.stale) this.draw();
  }

  private draw(): void {
    this.cancelFrame();
    if (!this.screen.connected) return this.reconnect();
    if (this.size.width < 1 || this.size.height < 1) return;
    const { state } = this.store;
    const patience = state.snapshot ? 0 : this.emptiedAt + SNAPSHOT_PATIENCE - performance.now();
    if (patience > 0) return this.drawLater(patience);
    this.stale = false;
    this.drawnAt = performance.now();
    const surface = this.surface(!isMoving(state) || this.drawnAt - this.describedAt > MIRROR_INTERVAL);
    const changes = this.screen.draw(state, surface);
    if (changes) {
      this.describedAt = this.drawnAt;
      if (this.box.dataset.theme !== state.theme) this.box.dataset.theme = state.theme;
      this.mirror.apply(changes);
    }
    if (!this.screen.present(!isMoving(state))) this.requestFrame(false);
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
    const size = { width: clientWidth / scale, height: clientHeight / scale, ratio: density * scale };
    if (size.width === this.size.width && size.height === this.size.height && size.ratio === this.size.ratio)
      return;
    this.size = size;
    Object.assign(this.root.style, {
      width: `${size.width}px`,
      height: `${size.height}px`,
      scale: String(scale),
    });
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

/** Resolves after the first frame. */
export async function mountView(container: HTMLElement, store: Store): Promise<View> {
  const view = new CanvasView(container, store);
  try {
    await view.start();
  } catch (error) {
    view.dispose();
    throw error;
  }
  return view;
}
