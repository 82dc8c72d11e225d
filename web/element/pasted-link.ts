// A link or a snippet of ours holds a run and a view besides its puzzle. Pasted, it should open on all of them.
import type { Link } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { linkFromAttributes } from "./attributes.ts";

// From the "#" or "?" that starts the keys, up to the end mark or else to whatever may stand around a link.
const LINK = /[#?](?:[^\s"<>#?]*&(?:amp;)?)?p=(?:[^\s"<>]*?&(?:amp;)?end\b(?!&)|[^\s"<>]+)/g;

export type LinkReading = () => Promise<Link>;

/** Reads a pasted snippet. Null unless the text has exactly one `<cuckoo-sudoku>` tag outside its scripts. */
export function elementIn(app: App, text: string): LinkReading | null {
  if (!/<cuckoo-sudoku\s/i.test(text)) return null;
  // A parsed document is inert: it runs no script and loads nothing.
  const [element, ...more] = new DOMParser()
    .parseFromString(text, "text/html")
    .querySelectorAll("cuckoo-sudoku");
  return element && more.length === 0 ? () => linkFromAttributes(app, element) : null;
}

/** Reads a pasted link. Null unless the text has exactly one, whatever stands around it. */
export function linkIn(app: App, text: string): LinkReading | null {
  // Markdown and mail often give a link twice: once as its text, and once as its target.
  const [link, ...more] = new Set(text.match(LINK));
  return link && more.length === 0 ? () => app.connection.call("readLink", link) : null;
}
