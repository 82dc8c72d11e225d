import { button, type Child, div, hint, make, row } from "../../../dom/elements.ts";
import type { Connection } from "../../../worker/connection.ts";
import { type NumberRule, readingsOf } from "../../typed-numbers.ts";
import { type Lab, labelled } from "../screen.ts";
import { listOf, type OneOrMore, type Spec, type Typed } from "../spec.ts";

/** What the parts of the form share. They change `spec` in place, and then call `changed`. */
export interface Form {
  lab: Lab;
  spec: Spec;
  changed: () => void;
  /** The worker that reads puzzles. */
  reader: Connection;
  /** What the box for puzzles starts with. `paste` is told of each change to it. */
  pasted: string;
  paste: (text: string) => void;
}

export const group = (legend: string, ...children: Child[]) =>
  make("fieldset", { className: "stack" }, make("legend", {}, legend), ...children);

/** `enter` gets undefined for a box that is blank. */
export function textBox(value: string | undefined, placeholder: string, enter: (text?: string) => void) {
  const box = make("input", { value: value ?? "", placeholder, autocomplete: "off" });
  box.oninput = () => enter(box.value.trim() || undefined);
  return box;
}

export function chip(label: string, checked: boolean, tick: (checked: boolean) => void): HTMLElement {
  const box = make("input", { type: "checkbox", checked, onchange: () => tick(box.checked) });
  return make("label", { className: "chip" }, box, label);
}

/** A note on settings that the file has and the form has no control for, with a button that removes them. */
export function fileOnly(sentence: string, verb: string, remove: () => void): HTMLElement {
  const element = div("row file-only", hint(sentence));
  const removeAll = () => {
    element.replaceChildren(hint("Removed."));
    element.focus();
    remove();
  };
  element.tabIndex = -1;
  element.append(button(verb, removeAll, "link"));
  return element;
}

interface NumberField extends NumberRule {
  label: string;
  value: OneOrMore<Typed> | undefined;
  placeholder: string;
  range?: string;
  help?: string;
}

/**
 * A box for a number or a list of them. Text that is no number, or is ambiguous, goes into the file as a string.
 * The check of the file then fails, which keeps the experiment from running.
 */
export function numberField(field: NumberField, set: (value?: OneOrMore<Typed>) => void): HTMLElement {
  const note = make("div", { className: "reading", "aria-live": "polite" });
  const box = textBox(listOf(field.value).join(", "), field.placeholder, enter);
  box.title = field.help ?? "";
  if (!field.list) box.inputMode = "decimal";

  function enter(text = ""): void {
    const readings = readingsOf(text, field);
    const values = readings.length === 1 ? readings[0] : undefined;
    if (!values) set(text);
    else set(field.list && values.length > 0 ? values : values[0]);
    explain(text, readings);
  }

  function explain(text: string, readings: number[][]): void {
    const written = readings.map((values) => values.join(", "));
    const choice = (reading: string) =>
      button(reading.replaceAll(", ", " and "), () => {
        enter((box.value = reading));
        box.focus();
      });
    if (written.length > 1)
      return note.replaceChildren(hint("Which do you mean?"), row(...written.map(choice)));
    const differs = written[0] && written[0] !== text.replace(/[,.;\s]+$/, "");
    note.replaceChildren(...(differs ? [hint(`Read as ${written[0]}`)] : []));
  }

  // Ambiguous text from a saved draft raises its question again. Any other string, such as "5", is left for
  // the check of the file to report.
  const open = typeof field.value === "string" ? readingsOf(field.value, field) : [];
  if (open.length > 1) explain(box.value, open);
  return make("div", {}, labelled(field.label, box, field.range), note);
}
