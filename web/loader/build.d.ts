// Modules that web/bundle supplies.

/** A WebAssembly module or a worker script: "#file/ui.wasm", "#file/solver-worker.js". */
declare module "#file/*" {
  const asset: import("./asset.ts").Asset;
  export default asset;
}

/** Emscripten's JavaScript for a module. The generated "#wasm/NAME" exports it with its type. */
declare module "#glue/*" {
  const factory: unknown;
  export default factory;
}

declare module "*.css" {
  const text: string;
  export default text;
}
