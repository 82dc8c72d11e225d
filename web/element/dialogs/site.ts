import home from "#home";
import { pageAddress } from "../address.ts";
import { addressOfElement } from "../host-link.ts";
import { isOn, siteFolder } from "../own-attributes.ts";

/** The addresses that links and snippets point to. */
export interface Site {
  /** What a link starts with: the app's own page if there is one, and else this element in its host's page. */
  app: string;
  /** A page that is the app alone, for a frame. */
  page: string | null;
  /** The standalone script. */
  script: string | null;
  /**
   * The site's folder, which holds the lessons, with its last slash. The single file and a bundled site have
   * none.
   */
  folder: string | null;
}

export function siteOf(element: Element): Site {
  const folder = siteFolder(element) ?? home.folder ?? null;
  const published = folder ? `${folder}index.html` : (home.page ?? null);
  const page = isOn(element, "address") ? pageAddress() : published;
  const script = folder ? `${folder}cuckoo-sudoku.standalone.js` : (home.script ?? null);
  return { app: page ?? addressOfElement(element), page, script, folder };
}
