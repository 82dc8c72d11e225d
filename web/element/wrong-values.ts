// Catches a property of the wrong type, such as a function for `puzzle`. Every value becomes an attribute's
// text, and one with no text of its own becomes a placeholder such as "[object Function]". Most attributes
// refuse that as they refuse any wrong text. This file does so for the others.

/**
 * What each attribute must be, for those that would accept a placeholder or refuse it with an unclear
 * message.
 */
const TEXTS: Record<string, string> = {
  puzzle: "a string: a puzzle in any supported format, or its name in the library",
  "puzzle-title": "a string",
  question: "a string",
  site: "a string: the address of a folder",
  set: 'a string such as "nests=20", or an object of numbers',
  race: 'a string such as "cuckoo tabu", or an array of methods',
};

/** A value as text, or a placeholder if it has no text that suits the attribute. */
export function wordFor(attribute: string, value: unknown): string {
  const isText = attribute in TEXTS;
  if (typeof value === "number" && !Number.isFinite(value))
    return isText ? `[number ${value}]` : String(value);
  const hasText = typeof value !== "function" && typeof value !== "symbol" && "toString" in Object(value);
  return hasText ? String(value) : Object.prototype.toString.call(value);
}

/** Throws if the text is a placeholder and the attribute is one of `TEXTS`. */
export function refusePlaceholder(attribute: string, text: string): void {
  const [, kind] = /^\[(?:object|number) ([\w-]+)\]$/.exec(text) ?? [];
  if (!kind || !(attribute in TEXTS)) return;
  const given = text.startsWith("[number") ? kind : `a value of type ${kind}`;
  throw new Error(`The element's ${attribute} must be ${TEXTS[attribute]}, not ${given}.`);
}
