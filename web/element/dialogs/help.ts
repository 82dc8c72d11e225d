import type { ViewKind } from "#wasm/ui";
import lessons from "../../../assets/lessons/contents.json";
import { SHORTCUTS } from "../canvas/shortcuts.ts";
import { hint, make, row } from "../../dom/elements.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

export function shortcutList(view: ViewKind): Node {
  const rows = SHORTCUTS[view].flatMap(({ keys, action }) => [
    make("dt", {}, make("kbd", {}, keys)),
    make("dd", {}, action),
  ]);
  return make("dl", { className: "shortcuts" }, ...rows);
}

function lessonList({ folder }: Site): Node {
  if (!folder)
    return make(
      "p",
      {},
      "The lessons are separate pages of the app’s own site, which this copy does not have.",
    );
  const items = lessons.map(({ file, title, summary }) => {
    const link = make("a", { href: `${folder}lessons/${file}`, target: "_blank" }, title);
    return make("li", {}, link, hint(summary));
  });
  return make("ol", { className: "stack" }, ...items);
}

export function showLessons(modal: Modal, site: Site, showTechniques: () => void): void {
  modal.show(lessonList(site), row(modal.leadTo("Solving techniques, for players…", showTechniques)));
}
