// Turns an element's attributes into a link, and a link into attributes. The attributes are the keys of a
// link, a few under other names, so the worker's reader of links checks both.
import { SETTINGS } from "#wasm/solver";
import { toLine } from "../worker/line.ts";
import type { Link, Puzzle, RunOptions } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { libraryPuzzle } from "./app/library.ts";
import { DEFAULT_METHOD, openingLink } from "./app/scene.ts";
import { readOnePuzzle } from "./intake.ts";
import { isFigure, isOn, OWN_ATTRIBUTES } from "./own-attributes.ts";
import { refusePlaceholder } from "./wrong-values.ts";

// These determine the run.
const RUN = [
  "puzzle",
  "rules",
  "marks",
  ...SETTINGS.filter(({ inLinks }) => inLinks).map(({ name }) => name),
  "set",
  "script",
];
// These are a position in one particular run, and mean nothing in another.
const MOMENT = ["step", "op", "revision", "picks"];
// These also choose where the run opens, but make sense in any run, so a change of its settings keeps them.
const CUES = ["operator", "loop"];
const RACE = ["race", "race-steps", "racing", "race-by"];
const DISPLAY = [
  "panels",
  "front",
  "edit",
  "domains",
  "unit-costs",
  "both-solutions",
  "search-tab",
  "row",
  "mutation",
  "controls",
  "highlight",
];
/** What an element that follows another's run chooses for itself. */
export const OWN_VIEW = ["view", ...DISPLAY];
const VIEW = [...DISPLAY, "grain", "speed", "nest", "cell", "value", "compare", ...RACE, "puzzle-title"];
// Present with no value, these are on.
export const SWITCHES = ["edit", "domains", "unit-costs", "both-solutions", "racing"];
export const MAY_BE_BARE = [...SWITCHES, "controls", "loop"];
const GAME = ["progress", "elapsed", "selected"];
const LINKED = [...RUN, ...MOMENT, ...CUES, ...VIEW, "view", ...GAME, "exercise", "question"];
export const ATTRIBUTES = [...LINKED, ...OWN_ATTRIBUTES];

// Lists whose items are separated by commas in a link, and by spaces in an attribute.
const SPACED = ["panels", "controls", "loop"];

const keyOf = (attribute: string) => ({ puzzle: "p", "puzzle-title": "title" })[attribute] ?? attribute;
const attributeOf = (key: string) => LINKED.find((attribute) => keyOf(attribute) === key);

export const restartsRun = (attribute: string): boolean => [...RUN, ...MOMENT, ...CUES].includes(attribute);
export const isLinked = (attribute: string): boolean => LINKED.includes(attribute);

/** The attributes of an element that shows what this link does. */
export function attributesOf(linkText: string): Map<string, string> {
  const attributes = new Map<string, string>();
  const parameters: string[] = [];
  for (const [key, value] of new URLSearchParams(linkText)) {
    const attribute = attributeOf(key);
    if (attribute) attributes.set(attribute, SPACED.includes(key) ? value.replaceAll(",", " ") : value);
    else if (key !== "v" && key !== "end") parameters.push(`${key}=${value}`);
  }
  if (parameters.length > 0) attributes.set("set", parameters.join(" "));
  if (attributes.has("script")) attributes.set("allow-scripts", "");
  return attributes;
}

async function puzzleFrom(app: App, attributes: Map<string, string>): Promise<Puzzle> {
  const text = attributes.get("puzzle")?.trim();
  if (!text) return openingLink().puzzle;
  // A snippet that was copied in the middle of an edit may hold givens that clash.
  return libraryPuzzle(text) ?? readOnePuzzle(app, text, { mayClash: attributes.has("edit") });
}

/**
 * The givens of a variant, if they are in line form. Such a line goes straight into the link, because the
 * puzzle reader would check it against the classic sizes and boxes, which the rules may replace.
 */
function lineOfVariant(attributes: Map<string, string>): string | undefined {
  if (!attributes.get("rules")?.trim()) return undefined;
  const text = attributes.get("puzzle")?.replace(/\s/g, "") || ".".repeat(81);
  return /^[\d.A-G]+$/i.test(text) ? text : undefined;
}

/** Rewords an error from the reader of links, so that it speaks of the element's attributes. */
const forElement = (message: string) =>
  message
    .replace(
      /^The link's (.*) is neither a key of links nor a parameter with a number: it holds "(.*)"\.$/s,
      (_, name: string, value: string) =>
        `The element's set must hold parameters and their numbers, as in "nests=20 abandon=0.3", not "${name}${value && "="}${value}".`,
    )
    .replace("The link's", "The element's")
    .replace("must be 0 or 1", "must be empty, true or false")
    .replace(". The link may have been cut short", "");

/**
 * Has the worker check `set` and `race`, and adds the attribute's name to its error, which names only a
 * parameter or a method.
 */
async function checkRuns(app: App, { puzzle, run, view }: Link, names: string[]): Promise<void> {
  const check = (attribute: string, runs: RunOptions[]) =>
    app.connection.call("inspect", { puzzle, runs }).catch((error: Error) => {
      const isElsewhere =
        error.name !== "Error" || (attribute === "set" && error.message.startsWith("There is no"));
      throw isElsewhere ? error : new Error(`The value of ${attribute} is wrong. ${error.message}`);
    });
  if (names.includes("set")) await check("set", [{ ...run, method: run.method || DEFAULT_METHOD }]);
  if (names.includes("race")) await check("race", view.race ?? []);
}

/**
 * The `script` attribute as a link holds it. A script in this page's own element is trusted, since the page's
 * author put it there. One in a pasted snippet, which is parsed as another document, needs the reader's
 * consent.
 */
async function scriptKey({ scripts }: App, element: Element): Promise<string> {
  const key = await (await import("./app/script-links.ts")).keyOfAttribute(element.getAttribute("script")!);
  if (element.ownerDocument === document) scripts.trust(await scripts.inLink(key));
  return key;
}

/**
 * Builds a link from the attributes named in `fresh`, which are read from the element, on top of those in
 * `kept`, which describe what is on screen. A puzzle that is `known` is not read again.
 */
async function linkOf(
  app: App,
  element: Element,
  kept: Map<string, string>,
  fresh: string[],
  known?: Puzzle,
): Promise<Link> {
  const given = new Map(written(element, fresh));
  for (const [attribute, text] of given) refusePlaceholder(attribute, text);
  if (given.get("script")?.trim()) given.set("script", await scriptKey(app, element));
  const attributes = new Map([...kept, ...given]);
  const line = known ? undefined : lineOfVariant(attributes);
  const puzzle = known ?? (line ? undefined : await puzzleFrom(app, attributes));
  if (puzzle?.rules && !attributes.get("rules")?.trim()) attributes.set("rules", puzzle.rules);
  const pairs = [["p", line ?? toLine(puzzle!.givens)]];
  for (const [attribute, value] of attributes) {
    if (attribute === "set") pairs.push(...(value.match(/[^\s,;]+/g) ?? []).map((pair) => pair.split("=")));
    else if (
      attribute !== "puzzle" &&
      isLinked(attribute) &&
      (value.trim() || MAY_BE_BARE.includes(attribute))
    )
      pairs.push([keyOf(attribute), value.trim()]);
  }
  const link = await app.connection
    .call("readLink", pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&"))
    .catch((error: Error) => {
      throw error.name === "Error" ? new Error(forElement(error.message)) : error;
    });
  // Until its script is loaded, a method is not known.
  if (!link.view.script) await checkRuns(app, link, [...given.keys()]);
  const { title, candidates, rules } = link.puzzle;
  // A loop plays by itself, unless the author says otherwise.
  const isHeld = element.hasAttribute("autoplay") && !isOn(element, "autoplay");
  return {
    ...link,
    view: { ...link.view, ...(isHeld && { autoplay: false }) },
    puzzle: {
      ...(puzzle ?? link.puzzle),
      rules,
      ...(title && { title }),
      ...(candidates.length > 0 && { candidates }),
    },
  };
}

const written = (element: Element, names: string[]) =>
  names.flatMap((name) => (element.hasAttribute(name) ? [[name, element.getAttribute(name)!] as const] : []));

export const linkFromAttributes = (app: App, element: Element): Promise<Link> =>
  linkOf(app, element, new Map(), LINKED);

/** A follower's view of the puzzle on screen. */
export const viewFromAttributes = (app: App, element: Element): Promise<Link> =>
  linkOf(app, element, new Map(), OWN_VIEW, app.model.state.puzzle);

/**
 * The link to open after these attributes have changed: what is on screen, with them read from the element.
 */
export async function linkAfterChange(app: App, element: Element, changed: string[]): Promise<Link> {
  // An exercise is made of its attributes alone.
  if (element.hasAttribute("exercise") || changed.includes("exercise"))
    return linkFromAttributes(app, element);
  if (changed.includes("script")) changed = [...changed, "method"];
  if (changed.includes("rules")) changed = [...changed, "puzzle"];
  const attributes = attributesOf(await app.connection.call("writeLink", app.linkWith(app.game.moment)));
  const { eventKind } = app.model.state.figure;
  if (eventKind) attributes.set("operator", eventKind);
  // The attributes to read from the element: those that changed, and those that depend on them.
  const afresh = [...changed];
  // A variant is its givens and its rules together, so a new puzzle must not keep the old one's rules.
  if (changed.includes("puzzle")) afresh.push("rules");
  if (changed.includes("method")) afresh.push("operator");
  if (changed.includes("operator") || (changed.includes("loop") && element.hasAttribute("loop")))
    afresh.push("step", "op", "revision");
  // After a change of run, a figure opens at the step that its attributes name, and not at the start.
  if (isFigure(element) && changed.some((name) => RUN.includes(name))) afresh.push("step", "op", "revision");
  if (changed.includes("method")) afresh.push("filter", "set", "max-iterations");
  if (changed.includes("loop")) afresh.push("controls");
  // A link leaves out default values. These changes alter a default, so the author's value is read again.
  if (changed.includes("view") && element.hasAttribute("panels")) afresh.push("panels");
  if (changed.some((name) => CUES.includes(name)) && element.hasAttribute("speed")) afresh.push("speed");
  if (changed.includes("panels")) afresh.push("front");
  if (changed.includes("progress")) afresh.push("elapsed");
  // The attributes whose values on screen no longer apply.
  const outdated = [...afresh];
  if (changed.includes("puzzle") || changed.includes("race")) outdated.push("race-steps", "racing");
  if (changed.includes("puzzle") && attributes.get("edit") === "0") outdated.push("edit");
  if (changed.includes("puzzle"))
    outdated.push("marks", "puzzle-title", "cell", "value", "nest", "highlight");
  if (changed.includes("puzzle") || changed.includes("marks")) outdated.push(...GAME);
  if (changed.some((name) => RUN.includes(name))) outdated.push(...MOMENT);
  if (changed.includes("step")) outdated.push("op", "revision");
  for (const name of outdated) attributes.delete(name);
  const read = (...more: string[]) => linkOf(app, element, attributes, [...afresh, ...more]);
  // A highlight that does not fit the new grid is left out. The puzzle matters more.
  return changed.includes("puzzle") && element.hasAttribute("highlight")
    ? read("highlight").catch(() => read())
    : read();
}
