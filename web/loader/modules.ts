import { type Asset, loadAsset } from "./asset.ts";
import { requireWebAssembly } from "./support.ts";

/** The default export of an Emscripten module. */
export type ModuleFactory<Module = unknown> = (options: object) => Promise<Module>;

export async function instantiate<Module>(
  wasm: Asset,
  factory: ModuleFactory<Module>,
  options = {},
): Promise<Module> {
  requireWebAssembly();
  return instantiateBytes(await loadAsset(wasm), factory, options);
}

export function instantiateBytes<Module>(
  bytes: ArrayBuffer,
  factory: ModuleFactory<Module>,
  options = {},
): Promise<Module> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ) => {
      WebAssembly.instantiate(bytes, imports)
        .then(({ instance }) => done(instance))
        .catch(reject);
      return {};
    };
    // Otherwise Emscripten looks for the file by import.meta.url, which a classic script lacks.
    const locateFile = (name: string) => name;
    factory({ ...options, instantiateWasm, locateFile }).then(resolve, reject);
  });
}
