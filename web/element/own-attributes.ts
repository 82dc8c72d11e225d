// The attributes that are no part of a link. The link's reader checks all the others.
import { isTheme } from "./theme.ts";
import { refusePlaceholder } from "./wrong-values.ts";

export const OWN_SWITCHES = ["autoplay", "toolbar", "address", "welcome", "allow-scripts"];
export const OWN_ATTRIBUTES = [...OWN_SWITCHES, "theme", "site", "follow"];

const OFF = ["false", "off", "no", "0"];
const ON = ["true", "on", "yes", "1", ""];

const wordIn = (element: Element, name: string) => element.getAttribute(name)?.trim().toLowerCase();

/** A switch is on when it is there, unless it says "false", as a template may write it. */
export const isOn = (element: Element, name: string): boolean =>
  !OFF.includes(wordIn(element, name) ?? "off");

/** Whether the attributes ask for panels alone. An exercise is a figure, and so is a follower that names no view. */
export function isFigure(element: Element): boolean {
  const view = wordIn(element, "view");
  return view === "figure" || Boolean(wordIn(element, "exercise") || (!view && wordIn(element, "follow")));
}

/** The `site` attribute as a whole address with its last slash, if it is given and is one. */
export function siteFolder(element: Element): string | undefined {
  const given = element.getAttribute("site")?.trim();
  try {
    const folder = given ? new URL(given, document.baseURI) : undefined;
    if (!folder || !/^(https?|file):$/.test(folder.protocol)) return undefined;
    return new URL(folder.pathname.replace(/(\/index\.html|\/)?$/, "/"), folder).href;
  } catch {
    return undefined;
  }
}

/** If the attribute has a wrong value, the words for what it must be. Otherwise false. */
function unmetRule(element: Element, name: string): string | false {
  const word = wordIn(element, name);
  if (!word) return false;
  if (name === "theme") return !isTheme(word) && "light or dark";
  if (name === "site") return !siteFolder(element) && "the address of a folder";
  return OWN_SWITCHES.includes(name) && ![...ON, ...OFF, name].includes(word) && "empty, true or false";
}

/** Throws an error that names each of these attributes that has a wrong value. */
export function checkOwnAttributes(element: Element, names = OWN_ATTRIBUTES): void {
  const faults = names
    .filter((name) => OWN_ATTRIBUTES.includes(name))
    .flatMap((name) => {
      refusePlaceholder(name, element.getAttribute(name) ?? "");
      const rule = unmetRule(element, name);
      return rule
        ? [`The element's ${name} must be ${rule}, not "${element.getAttribute(name)!.slice(0, 40)}".`]
        : [];
    });
  if (faults.length > 0) throw new Error(faults.join(" "));
}
