import { button, make, row, stack } from "../../dom/elements.ts";
import { copyText } from "../../dom/output.ts";

const WORDS = {
  ready: "",
  copied: "Copied.",
  denied: "The browser did not allow copying. The text is selected, so copy it yourself.",
};

/** Text with a Copy button, and a way out for when the clipboard is denied. */
export function copyBox(label: string, value: string, start: keyof typeof WORDS, ...more: Node[]): Node {
  const rows = Math.min(Math.max(value.split("\n").length, Math.ceil(value.length / 50), 3), 9);
  const text = make("textarea", { value, rows, readOnly: true, "aria-label": label });
  const status = make("span", { className: "muted", role: "status" });
  const say = (state: keyof typeof WORDS) => {
    status.textContent = WORDS[state];
    if (state !== "denied") return;
    text.focus();
    text.select();
  };
  const copy = () => void copyText(value).then((copied) => say(copied ? "copied" : "denied"));
  // This waits until the caller has put the box in its dialog, where it can take the focus.
  setTimeout(() => say(start));
  const actions = row(button(`Copy ${label.toLowerCase()}`, copy), ...more, status);
  return stack(text, actions);
}
