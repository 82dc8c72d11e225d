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

/** The text of a script in assets/methods. */
declare module "#example/*" {
  const text: string;
  export default text;
}

/** The members of a script's `search` and of an egg, from web/script/types.ts. */
declare module "#script-reference" {
  const reference: Record<"search" | "egg", { name: string; call: string; description: string }[]>;
  export default reference;
}

declare module "*.css" {
  const text: string;
  export default text;
}
