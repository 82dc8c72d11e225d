import lessons from "../../../assets/lessons/contents.json";
import { SHORTCUTS } from "../canvas/shortcuts.ts";
import { hint, make } from "../../dom/elements.ts";
import type { Modal } from "./modal.ts";
import type { Site } from "./site.ts";

export function showShortcuts(modal: Modal): void {
  const rows = SHORTCUTS.flatMap(({ keys, action }) => [
    make("dt", {}, make("kbd", {}, keys)),
    make("dd", {}, action),
  ]);
  modal.show(make("dl", { className: "shortcuts" }, ...rows));
}

export function showLessons(modal: Modal, { folder }: Site): void {
  if (!folder)
    return modal.show(
      make("p", {}, "The lessons are separate pages, in the folder that this file came from."),
    );
  const items = lessons.map(({ file, title, summary }) => {
    const link = make("a", { href: `${folder}lessons/${file}`, target: "_blank" }, title);
    return make("li", {}, link, hint(summary));
  });
  modal.show(make("ol", { className: "stack" }, ...items));
}
