import { hint, make } from "../../dom/elements.ts";
import type { Puzzle } from "../../worker/module.ts";
import type { App } from "../app/app.ts";
import type { Modal } from "./modal.ts";

/** A variant's rules as paragraphs, for someone who solves it on paper. A classic puzzle has none. */
export async function rulesInWords({ connection }: App, puzzle: Puzzle): Promise<string[]> {
  if (!puzzle.rules) return [];
  const { sentences, prose, author } = await connection.call("describeRules", { puzzle });
  return [sentences.join(" "), ...prose.split("\n"), author && `Set by ${author}.`].filter(Boolean);
}

export async function showRules(modal: Modal, app: App): Promise<void> {
  const { puzzle } = app.model.state;
  const { sentences, prose, author, leftOut } = await app.connection.call("describeRules", { puzzle });
  const paragraphs = prose.split("\n").filter(Boolean);
  modal.show(
    make("ul", { className: "stack" }, ...sentences.map((sentence) => make("li", {}, sentence))),
    paragraphs.length > 0 && make("h3", {}, "In the setter’s words"),
    ...paragraphs.map((paragraph) => make("p", {}, paragraph)),
    author !== "" && hint(`Set by ${author}.`),
    leftOut !== "" && hint(leftOut),
  );
}
