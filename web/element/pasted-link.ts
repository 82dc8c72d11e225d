// A link or a snippet of ours holds a run and a view besides its puzzle. Pasted, it should open on all of them.
import type { Link } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { linkFromAttributes } from "./attributes.ts";

// From the "#" or "?" that starts the keys, up to the end mark or else to whatever may stand around a link.
const LINK = /[#?](?:[^\s"<>#]*&(?:amp;)?)?p=(?:[^\s"<>]*?&(?:amp;)?end\b(?!&)|[^\s"<>]+)/g;

/** A function that reads the one link or element in a text, whatever stands around it. Null if there is not just one. */
export function linkIn(app: App, text: string): (() => Promise<Link>) | null {
  if (/<cuckoo-sudoku\s/i.test(text)) {
    // A parsed document is inert: it runs no script and loads nothing.
    const [element, ...more] = new DOMParser()
      .parseFromString(text, "text/html")
      .querySelectorAll("cuckoo-sudoku");
    return element && more.length === 0 ? () => linkFromAttributes(app, element) : null;
  }
  // Markdown and mail often give a link twice: once as its text, and once as its target.
  const [link, ...more] = new Set(text.match(LINK));
  return link && more.length === 0 ? () => app.connection.call("readLink", link) : null;
}
