import { TECHNIQUES } from "#wasm/solver";
import pages from "../../../../assets/techniques.json";
import { adoptStyles, div, hint, make, row, select, stack } from "../../../dom/elements.ts";
import type { Modal } from "../modal.ts";
import { drawExample, type Example } from "./example.ts";
import css from "./pages.css";

interface Page {
  pattern: string;
  why: string;
  find: string;
  example?: Example;
}

const PAGES: Record<string, Page> = pages;

function legendOf({ places, goes }: Example): string {
  if (!goes) return "The ringed value follows. Other cells are left out.";
  const shading = places ? "Shading marks where a blue value has no other place. " : "";
  return `${shading}Struck candidates go. What does not matter is left out.`;
}

function pageOf(name: string, title: string): Node {
  const { pattern, why, find, example } = PAGES[name]!;
  const section = (heading: string, text: string) =>
    make("section", {}, make("h3", {}, heading), make("p", {}, text));
  const seeing = /\bsees?\b/.test(pattern + why + find);
  return div(
    "technique",
    stack(
      section("The pattern", pattern),
      section("Why it works", why),
      section("How to find it", find),
      seeing && hint("Two cells see each other if they share a unit: a row, a column or a box."),
    ),
    example &&
      make("figure", {}, drawExample(example, title), make("figcaption", {}, hint(legendOf(example)))),
  );
}

/** Shows a technique's page, from which any other can be chosen. */
export function showTechnique(modal: Modal, first: string, practise: (technique: string) => void): void {
  adoptStyles(modal.dialog.getRootNode() as ShadowRoot, css);
  const titles = new Map<string, string>(TECHNIQUES.map(({ name, title }) => [name, title]));
  const page = div("");
  const turnTo = (name: string) => page.replaceChildren(pageOf(name, titles.get(name)!));
  const chooser = select([...titles], first || TECHNIQUES[0].name, turnTo);
  chooser.ariaLabel = "Technique";
  turnTo(chooser.value);
  modal.show(
    row(
      chooser,
      modal.leadTo("New puzzle that needs it", () => practise(chooser.value)),
    ),
    page,
  );
}
