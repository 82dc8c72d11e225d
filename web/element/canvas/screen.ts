import type { Answer, AppState, Input, Memory, Module, Node as MirrorNode, Surface, View } from "#wasm/ui";
import { make } from "../../dom/elements.ts";
import { acquireRenderer, releaseRenderer, type Renderer } from "./renderer.ts";

type Size = Pick<Surface, "width" | "height" | "ratio">;

function copyPending(renderer: Renderer): void {
  const { gl, pending } = renderer;
  renderer.pending = undefined;
  if (!pending || gl.isContextLost()) return;
  gl.deleteSync(pending.fence);
  pending.copy();
}

/** The shared window grows to the largest frame that it has held. */
function makeRoom({ canvas }: WebGL2RenderingContext, { width, height }: Size): void {
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
}

/** Copies the frame in the window's bottom left corner. An opaque canvas is quicker for a browser to show. */
function copyFrame(
  source: HTMLCanvasElement | OffscreenCanvas,
  target: HTMLCanvasElement,
  { width, height }: Size,
  alpha: boolean,
): void {
  if (target.width !== width) target.width = width;
  if (target.height !== height) target.height = height;
  const context = target.getContext("2d", { alpha });
  if (!context) return;
  context.globalCompositeOperation = "copy";
  context.drawImage(source, 0, height - source.height);
}

/** The screens that are out of sight and still hold a picture, which may have this many pixels in all. */
const unseen = new Set<Screen>();
const MOST_UNSEEN_PIXELS = 2e6;

/** Pictures are most of a page's memory, so the farthest are dropped. A view draws again when it is seen. */
function trimUnseen(): void {
  const pixelsOf = ({ canvas }: Screen) => canvas.width * canvas.height;
  let spare = [...unseen].reduce((left, screen) => left - pixelsOf(screen), MOST_UNSEEN_PIXELS);
  if (spare >= 0) return;
  const distance = ({ canvas }: Screen) => Math.abs(canvas.getBoundingClientRect().top);
  for (const screen of [...unseen].sort((one, other) => distance(other) - distance(one))) {
    if (spare >= 0) return;
    spare += pixelsOf(screen);
    screen.canvas.width = 0;
    unseen.delete(screen);
  }
}

/** One view's share of the renderer: its copy of the state in the module, and its own canvas. */
export class Screen {
  canvas = this.makeCanvas();
  private transparent?: boolean;
  private visible = false;
  private link: { renderer: Renderer; view: View; sent: Partial<AppState> } | undefined;
  private connecting: Promise<void> | undefined;
  private lost = false;
  private disposed = false;

  /** `invalidate` is called when the picture must be drawn again. */
  constructor(private readonly invalidate: () => void) {}

  get connected(): boolean {
    return this.link !== undefined && !this.lost;
  }

  /**
   * Only for a screen that has connected. The functions that do not draw go on working after the GL context
   * is lost.
   */
  get module(): Module {
    if (!this.link) throw new DOMException("The element was removed.", "AbortError");
    return this.link.renderer.module;
  }

  /** Starts the module and WebGL, which need not wait for a puzzle. */
  connect(): Promise<void> {
    this.connecting ??= acquireRenderer(this.onLoss)
      .then((renderer) => {
        if (this.disposed) return;
        const memory = this.disconnect();
        this.link = { renderer, view: renderer.module.openView(memory), sent: {} };
        this.lost = false;
      })
      .finally(() => (this.connecting = undefined));
    return this.connecting;
  }

  act(state: AppState, surface: Surface, input: Input): Answer | undefined {
    this.send(state);
    return this.link?.view.act(surface, input);
  }

  /** Draws off screen, for `present` to show. */
  draw(state: AppState, surface: Surface): Answer | undefined {
    if (!this.link || this.link.renderer.gl.isContextLost()) return undefined;
    const { renderer, view } = this.link;
    const { gl } = renderer;
    if (renderer.pending?.owner === this) gl.deleteSync(renderer.pending.fence);
    else copyPending(renderer);
    this.send(state);
    makeRoom(gl, surface);
    const answer = view.draw(surface);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush(); // so that the GPU draws while the mirror is updated
    renderer.pending = {
      owner: this,
      fence,
      copy: () => this.copy(gl.canvas, surface, state.appearance.transparent),
    };
    return answer;
  }

  /**
   * Copies the last frame to the canvas. Without `wait`, it returns false if the GPU has not finished that
   * frame.
   */
  present(wait: boolean): boolean {
    const renderer = this.link?.renderer;
    if (renderer?.pending?.owner !== this) return true;
    const { gl, pending } = renderer;
    if (!wait && pending.fence && gl.getSyncParameter(pending.fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
      return false;
    copyPending(renderer);
    return true;
  }

  /** Draws a state at once on a new canvas, in a view of its own that has no pointer, focus or zoom. */
  still(state: AppState, size: Size): { canvas: HTMLCanvasElement; nodes: MirrorNode[] } | undefined {
    if (!this.link || this.link.renderer.gl.isContextLost()) return undefined;
    const { renderer } = this.link;
    const { gl } = renderer;
    const { width, height } = gl.canvas;
    copyPending(renderer);
    const view = renderer.module.openView(null);
    view.update(state);
    Object.assign(gl.canvas, { width: size.width, height: size.height });
    const { changes } = view.draw({ ...size, focused: 0, keyboard: false, resting: false, describe: true });
    view.delete();
    // Chromium prints a black edge on a canvas that is declared opaque, so this one is not.
    const canvas = make("canvas", { width: size.width, height: size.height });
    canvas.getContext("2d")?.drawImage(gl.canvas, 0, 0);
    // A window that stayed as large as a printed picture would slow every later frame.
    Object.assign(gl.canvas, { width, height });
    return { canvas, nodes: changes?.nodes ?? [] };
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
    if (visible) return void unseen.delete(this);
    unseen.add(this);
    trimUnseen();
  }

  dispose(): void {
    this.disposed = true;
    unseen.delete(this);
    this.disconnect();
    releaseRenderer(this.onLoss);
    this.canvas.width = this.canvas.height = 0;
  }

  private makeCanvas(): HTMLCanvasElement {
    const canvas = make("canvas", { "aria-hidden": "true" });
    canvas.addEventListener("contextrestored", () => this.invalidate());
    return canvas;
  }

  private copy(source: HTMLCanvasElement | OffscreenCanvas, size: Size, transparent: boolean): void {
    // Whether a canvas is opaque is settled when it is first drawn on.
    if (this.transparent === !transparent) this.canvas.replaceWith((this.canvas = this.makeCanvas()));
    this.transparent = transparent;
    copyFrame(source, this.canvas, size, transparent);
    if (!this.visible) this.setVisible(false);
  }

  /** The state is replaced and never changed, so only parts with a new identity need reading. */
  private send(state: AppState): void {
    const link = this.link;
    if (!link || link.sent === state) return;
    const parts = Object.entries(state).filter(([name, part]) => part !== link.sent[name as keyof AppState]);
    link.view.update(Object.fromEntries(parts));
    link.sent = state;
  }

  /** Returns what the view remembers. */
  private disconnect(): Memory | null {
    if (this.link?.renderer.pending?.owner === this) this.link.renderer.pending = undefined;
    const memory = this.link?.view.memory() ?? null;
    this.link?.view.delete();
    this.link = undefined;
    return memory;
  }

  /** The old module goes on answering input until its successor is ready. */
  private readonly onLoss = () => {
    this.lost = true;
    this.invalidate();
  };
}
