// An element's attributes are the keys of a link under another spelling, so one reader checks both.
import { SETTINGS } from "#wasm/solver";
import { toLine } from "../worker/line.ts";
import type { Link, Puzzle } from "../worker/module.ts";
import type { App } from "./app/app.ts";
import { libraryPuzzle } from "./app/library.ts";
import { openingLink } from "./app/scene.ts";
import { readOnePuzzle } from "./intake.ts";
import { OWN_ATTRIBUTES } from "./own-attributes.ts";

const RUN = ["puzzle", "marks", ...SETTINGS.filter(({ inLinks }) => inLinks).map(({ name }) => name), "set"];
const MOMENT = ["step", "op", "revision", "picks"];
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
];
const VIEW = [...DISPLAY, "grain", "speed", "nest", "cell", "value", "compare", ...RACE, "puzzle-title"];
// Present with no value, these are on.
export const SWITCHES = ["edit", "domains", "unit-costs", "both-solutions", "racing"];
/** What an element that follows another's run may still choose. */
export const OWN_VIEW = ["view", ...DISPLAY];
const GAME = ["progress", "elapsed", "selected"];
const LINKED = [...RUN, ...MOMENT, ...VIEW, "view", ...GAME, "exercise", "question"];
export const ATTRIBUTES = [...LINKED, ...OWN_ATTRIBUTES];

const keyOf = (attribute: string) => ({ puzzle: "p", "puzzle-title": "title" })[attribute] ?? attribute;
const attributeOf = (key: string) => LINKED.find((attribute) => keyOf(attribute) === key);

export const restartsRun = (attribute: string): boolean =>
  RUN.includes(attribute) || MOMENT.includes(attribute);
export const isLinked = (attribute: string): boolean => LINKED.includes(attribute);

/** The attributes of an element that shows what this link does. */
export function attributesOf(linkText: string): Map<string, string> {
  const attributes = new Map<string, string>();
  const parameters: string[] = [];
  for (const [key, value] of new URLSearchParams(linkText)) {
    const attribute = attributeOf(key);
    if (attribute) attributes.set(attribute, key === "panels" ? value.replaceAll(",", " ") : value);
    else if (key !== "v" && key !== "end") parameters.push(`${key}=${value}`);
  }
  if (parameters.length > 0) attributes.set("set", parameters.join(" "));
  return attributes;
}

async function puzzleFrom(app: App, attributes: Map<string, string>): Promise<Puzzle> {
  const text = attributes.get("puzzle")?.trim();
  if (!text) return openingLink().puzzle;
  // A snippet that was copied in the middle of an edit may hold givens that clash.
  return libraryPuzzle(text) ?? readOnePuzzle(app, text, { mayClash: attributes.has("edit") });
}

async function linkOf(app: App, attributes: Map<string, string>, known?: Puzzle): Promise<Link> {
  const puzzle = known ?? (await puzzleFrom(app, attributes));
  const pairs = [["p", toLine(puzzle.givens)]];
  for (const [attribute, value] of attributes) {
    if (attribute === "set") pairs.push(...(value.match(/[^\s,;]+/g) ?? []).map((pair) => pair.split("=")));
    else if (attribute !== "puzzle" && (value.trim() || SWITCHES.includes(attribute)))
      pairs.push([keyOf(attribute), value.trim()]);
  }
  const link = await app.connection
    .call("readLink", pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&"))
    .catch((error: Error) => {
      throw error.name === "Error" ? new Error(error.message.replace("The link's", "The element's")) : error;
    });
  const { title, candidates } = link.puzzle;
  return {
    ...link,
    puzzle: { ...puzzle, ...(title && { title }), ...(candidates.length > 0 && { candidates }) },
  };
}

const written = (element: Element, names: string[]) =>
  names.flatMap((name) => (element.hasAttribute(name) ? [[name, element.getAttribute(name)!] as const] : []));

export const linkFromAttributes = (app: App, element: Element): Promise<Link> =>
  linkOf(app, new Map(written(element, LINKED)));

/** A follower's view of the puzzle on screen. */
export const viewFromAttributes = (app: App, element: Element): Promise<Link> =>
  linkOf(app, new Map(written(element, OWN_VIEW)), app.model.state.puzzle);

/** What is on screen, with these attributes taken afresh from the element. */
export async function linkAfterChange(app: App, element: Element, changed: string[]): Promise<Link> {
  const attributes = attributesOf(await app.connection.call("writeLink", app.linkWith(app.game.moment)));
  const afresh = [...changed];
  if (changed.includes("method")) afresh.push("filter", "set", "max-iterations");
  if (changed.includes("panels")) afresh.push("front");
  if (changed.includes("progress")) afresh.push("elapsed");
  const outdated = [...afresh];
  if (changed.includes("puzzle") || changed.includes("race")) outdated.push("race-steps", "racing");
  if (changed.includes("puzzle") && attributes.get("edit") === "0") outdated.push("edit");
  if (changed.includes("puzzle")) outdated.push("marks", "puzzle-title", "cell", "value", "nest");
  if (changed.includes("puzzle") || changed.includes("marks")) outdated.push(...GAME);
  if (changed.some((name) => RUN.includes(name))) outdated.push(...MOMENT);
  if (changed.includes("step")) outdated.push("op", "revision");
  for (const name of outdated) attributes.delete(name);
  return linkOf(app, new Map([...attributes, ...written(element, afresh)]));
}
