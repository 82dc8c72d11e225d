/** A script has failed. It may have been thrown through the solver, so that module is not used again. */
export class ScriptError extends Error {
  override name = "ScriptError";
}

/** The line, from 1, of the innermost call that the error's stack has at this address. */
export function lineAt(address: string | undefined, error: unknown): number | undefined {
  const stack = error instanceof Error && address ? String(error.stack) : "";
  const line = /^:(\d+)/.exec(stack.split(address ?? "")[1] ?? "")?.[1];
  return line ? Number(line) : undefined;
}

/** "my-search, line 12: x is not defined." */
export function scriptError(
  script: string,
  line: number | undefined,
  cause: unknown,
  when = "",
): ScriptError {
  const thrown = typeof cause === "string" ? `"${cause}"` : `a value of type ${typeof cause}`;
  const text = cause instanceof Error ? String(cause.message) : `It threw ${thrown}, and not an Error`;
  const place = [script, line && `line ${line}`, when].filter(Boolean).join(", ");
  return new ScriptError(
    `${place}: ${text
      .slice(0, 600)
      .trim()
      .replace(/(?<![.?!])$/, ".")}`,
    { cause },
  );
}

/** The line that a message of `scriptError` names. */
export const lineNamedIn = (message: string): number | undefined =>
  Number(/^[^:]*, line (\d+)/.exec(message)?.[1]) || undefined;
