// A property's value reaches the element as an attribute's text, and so does any value that React sets before
// the element is defined. The attribute's reader then refuses a wrong one, with its allowed values.

/** Where nearly any text would pass, or the reader's message would not name the attribute: what it must be. */
const TEXTS: Record<string, string> = {
  puzzle: "a string: a puzzle in any supported format, or its name in the library",
  "puzzle-title": "a string",
  question: "a string",
  site: "a string: the address of a folder",
  set: 'a string such as "nests=20", or an object of numbers',
  race: 'a string such as "cuckoo tabu", or an array of methods',
};

/** A value as a word. One that has no text of its own becomes a mark such as "[object Function]". */
export function wordFor(attribute: string, value: unknown): string {
  const isText = attribute in TEXTS;
  if (typeof value === "number" && !Number.isFinite(value))
    return isText ? `[number ${value}]` : String(value);
  const hasText = typeof value !== "function" && typeof value !== "symbol" && "toString" in Object(value);
  return hasText ? String(value) : Object.prototype.toString.call(value);
}

/** Throws if the text is such a mark, and would not be refused otherwise. */
export function refusePlaceholder(attribute: string, text: string): void {
  const [, kind] = /^\[(?:object|number) ([\w-]+)\]$/.exec(text) ?? [];
  if (!kind || !(attribute in TEXTS)) return;
  const given = text.startsWith("[number") ? kind : `a value of type ${kind}`;
  throw new Error(`The element's ${attribute} must be ${TEXTS[attribute]}, not ${given}.`);
}
