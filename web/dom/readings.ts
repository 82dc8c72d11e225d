import { button } from "./elements.ts";

interface Choice {
  option: string;
  value: string;
  label: string;
}

/** A button for each other way to read an ambiguous text. Each hands `reread` the reader's option for it. */
export const readingButtons = (choices: Choice[], reread: (option: object) => void): HTMLElement[] =>
  choices.map(({ option, value, label }) =>
    button(label, () => reread({ [option]: option === "size" ? Number(value) : value })),
  );
