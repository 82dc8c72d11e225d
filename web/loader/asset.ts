import { isWholeModule } from "./modules.ts";

/** A file of the build: beside the script, or gzipped and in base64 as a JavaScript module. */
export type Asset = { name: string; url: URL } | { name: string; packed: () => Promise<{ default: string }> };

/** Node's own modules, reached without an import that a bundler would try to follow. */
export const node = (globalThis as { process?: NodeJS.Process }).process?.versions?.node
  ? globalThis.process
  : undefined;

const loads = new Map<Asset, Promise<ArrayBuffer>>();

/**
 * The bytes of an asset, fetched once a page. A failure is forgotten, so the next call tries again. It also
 * counts as handled, so a caller that only starts the download may ignore the promise.
 */
export function loadAsset(asset: Asset): Promise<ArrayBuffer> {
  let load = loads.get(asset);
  if (!load) {
    load =
      "packed" in asset
        ? asset.packed().then((module) => unpack(module.default))
        : download(asset.name, asset.url);
    loads.set(asset, load);
    load.catch(() => loads.delete(asset));
  }
  return load;
}

export const loadText = async (asset: Asset): Promise<string> =>
  new TextDecoder().decode(await loadAsset(asset));

function unpack(packed: string): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

// Reading the bytes, rather than compiling the stream, works whatever type the server declares.
async function download(name: string, url: URL): Promise<ArrayBuffer> {
  if (node && url.protocol === "file:") {
    return new Uint8Array(await node.getBuiltinModule("node:fs/promises").readFile(url)).buffer;
  }
  let bytes: ArrayBuffer;
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    bytes = await response.arrayBuffer();
  } catch (cause) {
    throw new Error(`Could not load ${name} from ${url.href}: ${(cause as Error).message}.`, { cause });
  }
  if (name.endsWith(".wasm") && !isWholeModule(new Uint8Array(bytes))) {
    throw new Error(
      `${url.href} is not a WebAssembly file, or not a whole one. The server may have sent an error page instead.`,
    );
  }
  return bytes;
}
