import type { Answer, AppState, Input, Memory, Module, Surface, View } from "#wasm/ui";
import { acquireRenderer, releaseRenderer, type Renderer } from "./renderer.ts";

function copyPending(renderer: Renderer): void {
  const { gl, pending } = renderer;
  renderer.pending = undefined;
  if (!pending || gl.isContextLost()) return;
  gl.deleteSync(pending.fence);
  pending.copy();
}

/** One view's share of the renderer: its copy of the state in the module, and its own canvas. */
export class Screen {
  readonly canvas = document.createElement("canvas");
  private link: { renderer: Renderer; view: View; sent: Partial<AppState> } | undefined;
  private connecting: Promise<void> | undefined;
  private lost = false;
  private disposed = false;

  /** `invalidate` is called when the picture must be drawn again. */
  constructor(private readonly invalidate: () => void) {
    this.canvas.setAttribute("aria-hidden", "true");
    this.canvas.addEventListener("contextrestored", invalidate);
  }

  get connected(): boolean {
    return this.link !== undefined && !this.lost;
  }

  /** Once connected. Its plain functions go on working after a loss. */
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
    const answer = view.draw(surface);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    renderer.pending = { owner: this, fence, copy: () => this.copy(gl.canvas, surface) };
    return answer;
  }

  /** Shows the last frame. Unless it may wait for the GPU, that can fail; it tells whether it succeeded. */
  present(wait: boolean): boolean {
    const renderer = this.link?.renderer;
    if (renderer?.pending?.owner !== this) return true;
    const { gl, pending } = renderer;
    if (!wait && pending.fence && gl.getSyncParameter(pending.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
      gl.flush();
      return false;
    }
    copyPending(renderer);
    return true;
  }

  dispose(): void {
    this.disposed = true;
    this.disconnect();
    releaseRenderer(this.onLoss);
    this.canvas.width = this.canvas.height = 0;
  }

  private copy(source: HTMLCanvasElement | OffscreenCanvas, { width, height }: Surface): void {
    if (this.canvas.width !== width) this.canvas.width = width;
    if (this.canvas.height !== height) this.canvas.height = height;
    this.canvas.getContext("2d", { alpha: false })?.drawImage(source, 0, height - source.height);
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
