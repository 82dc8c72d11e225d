/** What is false, null, undefined or empty is left out, so a child may be written as `condition && child`. */
export type Child = Node | string | false | null | undefined;
type Properties<Element> = Partial<Element> & Record<`${string}-${string}`, string>;

/** Makes an element. Hyphenated names and `role` are attributes, the rest properties; strings become text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value as string);
    else Object.assign(element, { [name]: value });
  }
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

/** The third argument is a class, or any properties. */
export function button(
  label: string,
  onclick: () => void,
  more: string | Properties<HTMLButtonElement> = {},
) {
  const properties = typeof more === "string" ? { className: more } : more;
  return make("button", { type: "button", onclick, ...properties }, label);
}

export const div = (className: string, ...children: Child[]) => make("div", { className }, ...children);

// These four take their look from the dialogs' style sheet.
export const row = (...children: Child[]) => div("row", ...children);
export const stack = (...children: Child[]) => div("stack", ...children);
export const hint = (...children: Child[]) => make("p", { className: "muted" }, ...children);
export const problem = (text = "") => make("p", { className: "problem", role: "alert" }, text);

export function select<T>(choices: [T, string][], chosen: T, choose: (value: T) => void) {
  const control = make("select", {}, ...choices.map(([value, label]) => new Option(label, String(value))));
  control.onchange = () => choose(choices[control.selectedIndex]![0]);
  control.value = String(chosen);
  return control;
}

/** A button that asks for a file, and the hidden input behind it. */
export function fileButton(label: string, open: (file: File) => void, accept = ""): HTMLElement[] {
  const input = make("input", { type: "file", accept, hidden: true });
  input.onchange = () => {
    if (input.files?.[0]) open(input.files[0]);
    // Otherwise, choosing the same file again would not count as a change.
    input.value = "";
  };
  return [button(label, () => input.click()), input];
}

const sheets = new Map<string, CSSStyleSheet>();

/** Styles a shadow root in the one way that a strict Content-Security-Policy allows. */
export function adoptStyles(root: ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
