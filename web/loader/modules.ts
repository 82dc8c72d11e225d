/** The default export of an Emscripten module. */
export type ModuleFactory<Module = unknown> = (options: object) => Promise<Module>;

export function instantiate<Module>(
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
