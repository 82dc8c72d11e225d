// A worker inside a hidden, sandboxed frame. The frame has an origin of its own, so the page and its storage
// are out of reach. The worker inherits the frame's policy, which allows no request of any kind.
import { type Asset, loadAsset } from "../../loader/asset.ts";
import type { Thread, ThreadEvents } from "../../loader/spawn.ts";
import { ScriptError } from "../script-error.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:";
// The frame's script, which starts the worker and passes messages between it and the page. Pages allow it by
// its hash (docs/reference/scripts.md), so not a character of it may change.
const RELAY =
  "onmessage=({data,ports:[port],source})=>{if(source!==parent)return;onmessage=null;" +
  "const worker=new Worker(URL.createObjectURL(new Blob([data],{type:'text/javascript'})));" +
  "worker.onmessage=({data})=>port.postMessage({data});" +
  "worker.onerror=event=>{event.preventDefault();port.postMessage({error:event.message||'it could not start'})};" +
  "port.onmessage=({data})=>worker.postMessage(data);port.postMessage({})}";
const START_MILLISECONDS = 10_000;
const BLOCKED = "The sandbox for scripts did not start. This page's Content-Security-Policy may forbid it.";

export async function spawnInSandbox(script: Asset, { onMessage, onError }: ThreadEvents): Promise<Thread> {
  const code = await loadAsset(script);
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.hidden = true;
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
  const { port1: port, port2 } = new MessageChannel();
  const terminate = () => {
    port.close();
    frame.remove();
  };
  await new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      terminate();
      reject(new ScriptError(BLOCKED));
    }, START_MILLISECONDS);
    port.onmessage = () => resolve(clearTimeout(timer));
    frame.addEventListener("load", () => frame.contentWindow!.postMessage(code, "*", [port2]), {
      once: true,
    });
    // A page's framework may rewrite its body, and a frame that is moved or removed loses its worker.
    document.head.append(frame);
  });
  port.onmessage = ({ data: { data, error } }: MessageEvent<{ data: never; error?: string }>) =>
    error ? onError(error) : onMessage(data);
  return { post: (message) => port.postMessage(message), keepAlive() {}, terminate };
}
