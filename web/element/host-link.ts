// Where the app has no page of its own, a link leads to the host's page: "article.html?cuckoo-sudoku=2#v=1&p=…".
// The query says which element opens it, so the page's own fragments are never taken for links.
import type { Link } from "../worker/module.ts";
import type { App } from "./app/app.ts";

const KEY = "cuckoo-sudoku";

/** The element's number among those of the page, from 1. An element inside a shadow root has 0. */
const numberOf = (element: Element) =>
  String([...document.querySelectorAll(KEY)].indexOf(element as never) + 1);

export function addressOfElement(element: Element): string {
  const address = new URL(location.href);
  address.searchParams.set(KEY, numberOf(element));
  address.hash = "";
  return address.href;
}

/** Whether the address bar holds a link that was copied from this element. */
export function isLinkedTo(element: Element): boolean {
  const isOurs = /^#(v|p|experiment)=/.test(location.hash);
  return isOurs && new URLSearchParams(location.search).get(KEY) === numberOf(element);
}

/**
 * Reads the link in the address bar, if it is for this element. An experiment's link opens the lab instead,
 * and gives undefined.
 */
export function linkToElement(app: App, element: Element, openLab: () => void): Promise<Link> | undefined {
  if (!isLinkedTo(element)) return undefined;
  if (!location.hash.startsWith("#experiment=")) return app.connection.call("readLink", location.hash);
  openLab();
  return undefined;
}
