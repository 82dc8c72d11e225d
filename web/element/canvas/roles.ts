// The DOM element that stands for each kind of node.
import { make } from "../../dom/elements.ts";
import { DISABLED, EDITABLE, type MirrorNode, ON } from "./protocol.ts";

interface Role {
  create(): HTMLElement;
  update(element: HTMLElement, node: MirrorNode): void;
}

function setAttribute(element: Element, name: string, value: string | false): void {
  if (value === false || value === "") element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const isOn = (node: MirrorNode) => (node.flags & ON) !== 0;
const isDisabled = (node: MirrorNode) => (node.flags & DISABLED) !== 0;

function setName(element: HTMLElement, node: MirrorNode): void {
  setAttribute(element, "aria-label", node.name);
  setAttribute(element, "aria-description", node.help);
}

function setText(element: HTMLElement, { name }: MirrorNode): void {
  if (element.firstChild instanceof Text) element.firstChild.data = name;
  else element.textContent = name;
}

/** A disabled button stays focusable, so that focus is not lost at the end of the timeline. */
const buttonRole = (role?: string, state?: string): Role => ({
  create: () => make("button", { type: "button", className: "control", ...(role && { role }) }),
  update(element, node) {
    setName(element, node);
    setAttribute(element, "aria-disabled", isDisabled(node) && "true");
    if (state) setAttribute(element, state, String(isOn(node)));
  },
});

const container = (role: string, update: Role["update"] = setName): Role => ({
  create: () => make("div", { role }),
  update,
});

function setExtent(element: HTMLElement, node: MirrorNode): boolean {
  const overflows = node.content.y > node.box.h + 1;
  element.classList.toggle("scrolls", overflows);
  element.style.setProperty("--width", `${node.content.x || 1}px`);
  element.style.setProperty("--height", `${node.content.y}px`);
  setName(element, node);
  return overflows;
}

export const ROLES: Record<string, Role> = {
  button: buttonRole(),
  toggle: buttonRole(undefined, "aria-pressed"),
  step: buttonRole(undefined, "aria-current"),
  switch: buttonRole("switch", "aria-checked"),
  tab: buttonRole("tab", "aria-selected"),
  group: container("group"),
  tablist: container("tablist"),
  tooltip: container("tooltip"),
  list: container("list"),
  img: container("img"),
  row: container("row", () => {}),
  item: {
    create: () => make("p", { role: "listitem" }),
    update(element, node) {
      setText(element, node);
      setAttribute(element, "aria-current", isOn(node) && "step");
    },
  },
  text: { create: () => make("p"), update: setText },
  foreign: {
    create: () => make("span", { className: "foreign", dir: "auto", "aria-hidden": "true" }),
    update(element, node) {
      const [font, color] = node.text.split("|");
      const whiteSpace = node.value ? "normal" : "nowrap";
      Object.assign(element.style, { font: `${font} system-ui, sans-serif`, color, whiteSpace });
      setText(element, node);
    },
  },
  scroller: container("group", (element, node) =>
    setAttribute(element, "tabindex", setExtent(element, node) && "0"),
  ),
  grid: {
    create: () => make("div", { role: "grid", tabIndex: 0 }),
    update(element, node) {
      setExtent(element, node);
      setAttribute(element, "aria-readonly", (node.flags & EDITABLE) === 0 && "true");
    },
  },
  cell: {
    create: () => make("div", { role: "gridcell", className: "control" }),
    update(element, node) {
      setAttribute(element, "aria-label", node.name);
      setAttribute(element, "aria-selected", isOn(node) && "true");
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
      input.disabled = isDisabled(node);
      if (!input.matches(":active")) input.value = String(node.value);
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
