import { button, div, make, row } from "../../dom/elements.ts";
import { named } from "./screen.ts";

/**
 * A question before something is deleted. It goes below the button that asks it, which stays where it is, so
 * a second click or key press cannot answer it. `subject` tells several such questions apart.
 */
export function confirmation(verb: string, proceed: () => void, subject?: string) {
  const words = make("p", { role: "alert" });
  const element = div("confirmation");
  const close = () => element.replaceChildren();
  let asker: HTMLElement | undefined;
  const answer = (then?: () => void) => () => {
    close();
    asker?.focus();
    then?.();
  };
  const yes = button(verb, answer(proceed), "problem");
  const no = button("Keep", answer());
  if (subject) named(yes, `${verb}: ${subject}`);

  function ask(question: string, from: HTMLElement): void {
    asker = from;
    words.textContent = question;
    element.replaceChildren(words, row(yes, no));
    no.focus();
  }
  return { element, ask, close };
}

/**
 * The first click of a double click may change a button's meaning, or put another control under the pointer.
 * So the second click is ignored, unless it is on the same label or summary, or on a `data-repeats` button.
 */
export function ignoreSecondClicks(root: HTMLElement): void {
  const CONTROLS = "button, label, summary, tr";
  let first: Element | null = null;
  root.addEventListener(
    "click",
    (event) => {
      const control = (event.target as Element).closest(CONTROLS);
      if (event.detail <= 1) return void (first = control);
      const harmless = control === first && !control?.matches("button, tr");
      if (harmless || control?.matches("[data-repeats]")) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
