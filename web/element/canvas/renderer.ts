// Browsers allow a page about 16 WebGL contexts, so all views share one, and one module instance.
// Each frame is drawn off screen and copied to its view's own canvas.
import uiWasm from "#file/ui.wasm";
import factory, { type Module } from "#wasm/ui";
import { loadAsset } from "../../loader/asset.ts";
import { instantiate } from "../../loader/modules.ts";
import { requireWebAssembly } from "../../loader/support.ts";

const NO_WEBGL =
  "This browser gives no WebGL 2, which Cuckoo Sudoku needs for drawing. " +
  "Turn on hardware acceleration, or try another browser.";

export interface Renderer {
  module: Module;
  gl: WebGL2RenderingContext;
  /** A frame that is drawn but not yet copied to its view. */
  pending?: { owner: object; fence: WebGLSync | null; copy(): void };
}

let shared: Promise<Renderer> | undefined;
const users = new Set<() => void>();

/** Starts the module's download. Whoever needs the module reports a failure. */
export const prefetchRenderer = (): void => void loadAsset(uiWasm);

async function start(): Promise<Renderer> {
  requireWebAssembly();
  // Making a context can hold the page up, so the download starts first.
  const bytes = loadAsset(uiWasm);
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", {
    antialias: false,
    depth: false,
    preserveDrawingBuffer: true,
  });
  if (!gl) throw new Error(NO_WEBGL);
  const module = await instantiate(await bytes, factory, { canvas });
  if (gl.isContextLost() || !module.openWindow()) throw new Error(NO_WEBGL);
  return { module, gl };
}

function startShared(): Promise<Renderer> {
  const starting = start();
  const forget = () => {
    if (shared === starting) shared = undefined;
  };
  starting.then(({ gl }) => {
    // A context that the browser has taken away may never come back, so its successor starts afresh.
    gl.canvas.addEventListener("webglcontextlost", () => {
      if (shared !== starting) return;
      forget();
      for (const onLoss of [...users]) onLoss();
    });
  }, forget);
  return starting;
}

/**
 * `onLoss` is called if the GL context is lost, and the caller must then acquire the renderer again. The same
 * function identifies the caller to `releaseRenderer`.
 */
export function acquireRenderer(onLoss: () => void): Promise<Renderer> {
  users.add(onLoss);
  return (shared ??= startShared());
}

export function releaseRenderer(onLoss: () => void): void {
  if (!users.delete(onLoss) || users.size > 0) return;
  shared?.then(
    ({ gl }) => gl.getExtension("WEBGL_lose_context")?.loseContext(),
    () => {},
  );
  shared = undefined;
}
