/** The default export of an Emscripten module. */
export type ModuleFactory<Module = unknown> = (options: object) => Promise<Module>;

/**
 * Whether a file starts as a WebAssembly module does, and ends where its last section does. That catches an
 * error page or a cut download, in far less time than WebAssembly.validate would hold the page up.
 */
export function isWholeModule(bytes: Uint8Array): boolean {
  if (new TextDecoder().decode(bytes.subarray(0, 4)) !== "\0asm") return false;
  let at = 8;
  while (at < bytes.length) {
    // A byte for the section's kind, and then its size, seven bits a byte from the lowest.
    let size = 0;
    for (let weight = 1, byte = 128; byte >= 128; weight *= 128) {
      byte = bytes[++at] ?? 0;
      size += (byte % 128) * weight;
    }
    at += 1 + size;
  }
  return at === bytes.length;
}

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
