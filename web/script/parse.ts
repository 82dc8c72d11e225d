import { parse, type Program } from "acorn";
import { scriptError } from "./script-error.ts";

/** Engines do not say on which line a module's syntax is wrong, but this does, in a ScriptError. */
export function parseScript(source: string, name: string): Program {
  try {
    return parse(source, { ecmaVersion: "latest", sourceType: "module", locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    const cause = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ` at column ${(loc?.column ?? 0) + 1}`));
    throw scriptError(name, loc?.line, cause);
  }
}
