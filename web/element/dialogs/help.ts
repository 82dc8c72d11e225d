import lessons from "../../../assets/lessons/contents.json";
import { SHORTCUTS } from "../canvas/shortcuts.ts";
import { make } from "../../dom/elements.ts";
import type { Shell } from "./shell.ts";
import type { Site } from "./site.ts";

export function showShortcuts(shell: Shell): void {
  const rows = SHORTCUTS.flatMap(({ keys, action }) => [
    make("dt", {}, make("kbd", {}, keys)),
    make("dd", {}, action),
  ]);
  shell.show(make("dl", { className: "shortcuts" }, ...rows));
}

export function showLessons(shell: Shell, { folder }: Site): void {
  if (!folder)
    return shell.show(
      make("p", {}, "The lessons are separate pages, in the folder that this file came from."),
    );
  const items = lessons.map(({ file, title, summary }) =>
    make(
      "li",
      {},
      make("a", { href: `${folder}lessons/${file}`, target: "_blank" }, title),
      make("div", { className: "muted" }, summary),
    ),
  );
  shell.show(make("ol", { className: "stack" }, ...items));
}
