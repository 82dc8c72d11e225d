import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { type Plugin, transform } from "esbuild";
import { readStyles } from "./palette.ts";
import { scriptReference } from "./script-reference.ts";

export type Placement = "beside" | "packed";

/** Supplies "#file/NAME" from the folder: as an address beside the script, or packed into a module. */
export function filesPlugin(folder: string, placement: Placement, standIns: Record<string, string>): Plugin {
  return {
    name: "files",
    setup(build) {
      build.onResolve({ filter: /^#(file|packed)\// }, ({ path }) => {
        const [kind, name] = path.slice(1).split("/");
        return { path: standIns[name!] ?? name, namespace: `${kind}-asset` };
      });
      build.onLoad({ filter: /./, namespace: "file-asset" }, ({ path: name }) => {
        // The literal `new URL(..., import.meta.url)` is what tells an author's bundler to copy the file.
        const place =
          placement === "beside"
            ? `url: new URL("./${name}", import.meta.url)`
            : `packed: () => import("#packed/${name}")`;
        return { contents: `export default { name: "${name}", ${place} };` };
      });
      build.onLoad({ filter: /./, namespace: "packed-asset" }, async ({ path: name }) => ({
        contents: gzipSync(await readFile(`${folder}/${name}`), { level: 9 }),
        loader: "base64",
      }));
    },
  };
}

/**
 * Keeps all the code of the first view in one file. esbuild puts modules in the same file only if the same
 * dynamic imports reach them, which would make the first view a dozen small downloads. This plugin makes
 * every dynamic import reach the whole entry point. It passes on named exports, but not a default one.
 */
export function oneFirstPartPlugin(entryPoint: string): Plugin {
  return {
    name: "one-first-part",
    setup(build) {
      build.onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import"
          ? { path: relative(".", resolve(resolveDir, path)), namespace: "part" }
          : null,
      );
      build.onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
        contents: `import "./${entryPoint}"; export * from ${JSON.stringify(`./${path}`)};`,
        resolveDir: ".",
      }));
    },
  };
}

/** Supplies "#home". */
export function homePlugin(home: Placement | "standalone"): Plugin {
  return {
    name: "home",
    setup(build) {
      build.onResolve({ filter: /^#home$/ }, () => ({ path: resolve(`web/loader/homes/${home}.ts`) }));
    },
  };
}

/**
 * Supplies "#glue/NAME", Emscripten's JavaScript for a module. It is left out of a script that takes only
 * constants from the generated "#wasm/NAME", which tsconfig.json finds.
 */
export const emscriptenPlugin: Plugin = {
  name: "emscripten",
  setup(build) {
    build.onResolve({ filter: /^#glue\// }, ({ path }) => ({
      path: `${process.cwd()}/build/wasm/${path.slice(6)}.js`,
      sideEffects: false,
    }));
  },
};

/** Supplies the editor with the text of "#example/NAME", and with "#script-reference". */
export const editorPlugin: Plugin = {
  name: "editor",
  setup(build) {
    build.onResolve({ filter: /^#(example\/|script-reference$)/ }, ({ path }) => ({
      path,
      namespace: "editor",
    }));
    build.onLoad({ filter: /./, namespace: "editor" }, async ({ path }) =>
      path === "#script-reference"
        ? { contents: JSON.stringify(await scriptReference()), loader: "json" }
        : { contents: await readFile(path.replace("#example", "assets/methods")), loader: "text" },
    );
  },
};

/** Imports a style sheet as its minified text. */
export const stylesPlugin: Plugin = {
  name: "styles",
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readStyles(path), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};
