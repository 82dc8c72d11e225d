// The DOM element that stands for each kind of node.
import type { Node as MirrorNode, Role } from "#wasm/ui";
import { make } from "../../dom/elements.ts";

interface ElementKind {
  create(): HTMLElement;
  update(element: HTMLElement, node: MirrorNode): void;
}

function setAttribute(element: Element, name: string, value: string | false): void {
  if (value === false || value === "") element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function setName(element: HTMLElement, node: MirrorNode): void {
  setAttribute(element, "aria-label", node.name);
  setAttribute(element, "aria-description", node.help);
}

function setText(element: HTMLElement, { name }: MirrorNode): void {
  const { firstChild } = element;
  if (!(firstChild instanceof Text)) element.textContent = name;
  else if (firstChild.data !== name) firstChild.data = name;
}

/** A disabled button stays focusable, so that focus is not lost at the end of the timeline. */
const buttonRole = (role?: string, state?: string, className = "control"): ElementKind => ({
  create: () => make("button", { type: "button", className, ...(role && { role }) }),
  update(element, node) {
    setName(element, node);
    setAttribute(element, "aria-disabled", !node.enabled && "true");
    if (state) setAttribute(element, state, String(node.on));
  },
});

const container = (role: string, update: ElementKind["update"] = setName): ElementKind => ({
  create: () => make("div", { role }),
  update,
});

export const ROLES: Record<Role, ElementKind> = {
  button: buttonRole(),
  key: buttonRole(undefined, undefined, "control key"),
  "toggle-key": buttonRole(undefined, "aria-pressed", "control key"),
  toggle: buttonRole(undefined, "aria-pressed"),
  member: {
    ...buttonRole(undefined, "aria-pressed"),
    create: () => make("button", { type: "button", className: "control member", tabIndex: -1 }),
  },
  step: buttonRole(undefined, "aria-current"),
  switch: buttonRole("switch", "aria-checked"),
  tab: buttonRole("tab", "aria-selected"),
  group: container("group"),
  "tab-list": container("tablist"),
  tooltip: container("tooltip"),
  list: container("list"),
  image: container("img"),
  row: container("row", () => {}),
  item: {
    create: () => make("p", { role: "listitem" }),
    update(element, node) {
      setText(element, node);
      setAttribute(element, "aria-current", node.on && "step");
    },
  },
  text: { create: () => make("p"), update: setText },
  status: { create: () => make("p", { role: "status" }), update: setText },
  // A timer is no live region, so a screen reader says the time only when asked.
  timer: { create: () => make("span", { role: "timer" }, " "), update: setName },
  foreign: {
    create: () => make("span", { className: "foreign", dir: "auto", "aria-hidden": "true" }),
    update(element, node) {
      const [font, color] = node.text.split("|");
      const whiteSpace = node.on ? "normal" : "nowrap";
      Object.assign(element.style, { font: `${font} var(--font, system-ui, sans-serif)`, color, whiteSpace });
      setText(element, node);
    },
  },
  region: container("group", (element, node) => {
    setName(element, node);
    setAttribute(element, "tabindex", node.mostScroll.y > 0 && "0");
  }),
  // The combo's own <select> already speaks for its list.
  popup: {
    create: () => make("div", { className: "popup", tabIndex: -1, "aria-hidden": "true" }),
    update() {},
  },
  grid: {
    create: () => make("div", { role: "grid", tabIndex: 0 }),
    update(element, node) {
      setName(element, node);
      setAttribute(element, "aria-readonly", !node.enabled && "true");
      setAttribute(element, "aria-multiselectable", node.on && "true");
    },
  },
  cell: {
    create: () => make("div", { role: "gridcell", className: "control" }),
    update(element, node) {
      setAttribute(element, "aria-label", node.name);
      setAttribute(element, "aria-selected", node.on && "true");
    },
  },
  select: {
    create: () => make("select", { className: "control" }),
    update(element, node) {
      const select = element as HTMLSelectElement;
      const { options } = node;
      if (select.length !== options.length || options.some((text, at) => select[at]?.textContent !== text)) {
        select.replaceChildren(...options.map((text) => new Option(text)));
      }
      select.selectedIndex = node.value;
      setName(select, node);
    },
  },
  range: {
    create: () => make("input", { type: "range", min: "0", className: "control" }),
    update(element, node) {
      const input = element as HTMLInputElement;
      input.max = String(node.maximum);
      input.disabled = !node.enabled;
      input.value = String(node.value);
      setAttribute(input, "aria-valuetext", node.text);
      setName(input, node);
    },
  },
  number: {
    create: () => make("input", { type: "number", step: "any", className: "control" }),
    update(element, node) {
      (element as HTMLInputElement).value = node.text;
      setName(element, node);
    },
  },
};
