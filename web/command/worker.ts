// Loads the scripts that --method names, and then runs core/cli. There is no sandbox here: a script is the
// user's own code, and has all the rights of a Node program.
import { readFileSync, realpathSync, writeSync } from "node:fs";
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { workerData } from "node:worker_threads";
import factory from "#wasm/command";
import { instantiate } from "../loader/modules.ts";
import { addMethod } from "../script/host.ts";
import { parseScript } from "../script/parse.ts";
import { lineAt, scriptError } from "../script/script-error.ts";

const { calls, commandLine } = workerData as { calls: Int32Array; commandLine: string[] };
const countCall = () => void calls[0]!++;
const supervisor = { enter: countCall, leave: countCall };

// Standard output is for the answers, and Node would hold a worker's messages back until the run is over.
for (const level of ["log", "info", "debug", "warn", "error"] as const)
  console[level] = (...parts: unknown[]) => void writeSync(2, `${format(...parts)}\n`);

const wasm = new Uint8Array(readFileSync(new URL("./command.wasm", import.meta.url))).buffer;
const module = await instantiate(wasm, factory);
const addresses = new Map<string, string>(); // by the method's name

async function load(file: string): Promise<string> {
  let source: string;
  try {
    source = readFileSync(file, "utf8");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : message}.`, {
      cause,
    });
  }
  const address = pathToFileURL(realpathSync(file)).href;
  register("./command-hooks.js", import.meta.url, { data: address });
  let exported: unknown;
  try {
    supervisor.enter();
    exported = ((await import(address)) as { default?: unknown }).default;
    supervisor.leave();
  } catch (error) {
    if (error instanceof SyntaxError) parseScript(source, file);
    throw scriptError(file, lineAt(address, error), error);
  }
  const name = addMethod(module, exported, { source, address, supervisor });
  if ((addresses.get(name) ?? address) !== address)
    throw new Error(`Two scripts call their method "${name}". Rename one.`);
  addresses.set(name, address);
  return name;
}

const words = commandLine.flatMap((word) =>
  word.startsWith("--method=") ? ["--method", word.slice(9)] : word,
);
// No method's name has a dot or a slash, so such a value is a file. It is replaced by its method's name.
for (const [at, word] of words.entries()) {
  if (words[at - 1] === "--method" && /[./\\]/.test(word)) words[at] = await load(word);
}
process.exit(module.run(words));
