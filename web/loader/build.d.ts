// Modules that web/bundle supplies.

/** A file of the site: "#file/ui.wasm", "#file/solver-worker.js". */
declare module "#file/*" {
  const asset: import("./asset.ts").Asset;
  export default asset;
}

/** Where this build finds the site and its own text: one of the files in homes/. */
declare module "#home" {
  const home: import("./homes/home.ts").Home;
  export default home;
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
