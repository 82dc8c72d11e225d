import { parse, type Program } from "acorn";
import { scriptError } from "./script-error.ts";

/** Throws a ScriptError with the line of a syntax error, which an engine's own error does not give. */
export function parseScript(source: string, name: string): Program {
  try {
    return parse(source, { ecmaVersion: "latest", sourceType: "module", locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    const cause = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ` at column ${(loc?.column ?? 0) + 1}`));
    throw scriptError(name, loc?.line, cause);
  }
}
