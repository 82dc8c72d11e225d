// Node's module hooks, which let a user's script run from any folder. The script is loaded as an ES module
// whatever the package.json above it says, and its import of "cuckoo-sudoku" finds this package even where
// the package is not installed.
import type { InitializeHook, ResolveHook } from "node:module";

const scripts = new Set<string>();

export const initialize: InitializeHook<string> = (address) => void scripts.add(address);

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier === "cuckoo-sudoku")
    return { url: new URL("./api.js", import.meta.url).href, shortCircuit: true };
  if (scripts.has(specifier) && specifier.endsWith(".js"))
    return { url: specifier, format: "module", shortCircuit: true };
  return next(specifier, context);
};
