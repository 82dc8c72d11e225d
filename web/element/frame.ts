import type { AppState, Notice } from "./app/state.ts";
import dialogCss from "./dialogs/dialog.css";
import { adoptStyles, button, make } from "../dom/elements.ts";
import elementCss from "./element.css";

/** The element's own DOM: the box that holds the view, and the messages that lie over it. */
export class Frame {
  #curtain = make("div", { className: "curtain" });
  // Live regions announce only what is added after they exist, so both are always there.
  #alerts = make("div", { role: "alert" });
  #news = make("div", { "aria-live": "polite" });
  readonly box = make("div", { className: "frame" }, this.#curtain, this.#alerts, this.#news);

  constructor(root: ShadowRoot) {
    adoptStyles(root, elementCss);
    adoptStyles(root, dialogCss);
    root.append(this.box);
  }

  setTheme(theme: AppState["theme"]): void {
    this.box.dataset.theme = theme;
  }

  cover(text: string, picture?: HTMLElement): void {
    this.#curtain.hidden = false;
    this.#curtain.replaceChildren(...(picture ? [picture] : []), make("p", {}, text));
  }

  fail(text: string, retry: () => void): void {
    this.#curtain.hidden = false;
    this.#curtain.replaceChildren(make("p", { role: "alert" }, text), button("Try again", retry, "primary"));
  }

  uncover(): void {
    this.#curtain.hidden = true;
  }

  showNotice(notice: Notice | null, dismiss: () => void): void {
    this.#alerts.replaceChildren();
    this.#news.replaceChildren();
    if (!notice) return;
    const toast = make(
      "div",
      { className: `notice ${notice.kind}` },
      make("span", {}, notice.text),
      button("Dismiss", dismiss),
    );
    (notice.kind === "error" ? this.#alerts : this.#news).append(toast);
  }
}
