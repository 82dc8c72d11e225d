// What the user does to the mirror's DOM controls: by key, by screen reader, or by scrolling them.
import { listenForPointer } from "./pointer.ts";
import { commandFor } from "./shortcuts.ts";
import type { CanvasView } from "./view.ts";

/** Whether the browser gives this key a meaning on this element. */
function isNativeKey(element: HTMLElement, key: string): boolean {
  if (element.matches("select, [type=number]")) return true;
  if (element.matches("button")) return key === " ";
  if (element.matches("[type=range]")) return key.startsWith("Arrow");
  return false;
}

function moveBetweenTabs(tab: HTMLElement, key: string): boolean {
  if (!tab.matches("[role=tab]") || (key !== "ArrowLeft" && key !== "ArrowRight")) return false;
  const next = key === "ArrowLeft" ? tab.previousElementSibling : tab.nextElementSibling;
  if (next instanceof HTMLElement) {
    next.focus();
    next.click();
  }
  return true;
}

function handleKey(view: CanvasView, event: KeyboardEvent, element: HTMLElement): boolean {
  const { key, altKey, shiftKey: shift } = event;
  const ctrl = event.ctrlKey || event.metaKey;
  if (event.isComposing || key === "Tab") return false;
  const native = isNativeKey(element, key);
  // These two also close a combo's popup.
  const offered = !altKey && (!native || key === "Escape" || key === "Enter");
  if (offered && view.act({ type: "keystroke", key, ctrl, shift })) return true;
  if (native) return false;
  if (!ctrl && !altKey && moveBetweenTabs(element, key)) return true;
  const command = commandFor(event, view.model.state);
  if (command) view.dispatch(command);
  return Boolean(command);
}

export function listenForInput(view: CanvasView): void {
  const { mirror } = view;
  const pointerHadIt = listenForPointer(view);
  const activate = (element: HTMLElement, value = NaN) =>
    view.act({
      type: "activation",
      id: mirror.nodeOf(element)?.id ?? 0,
      value: isNaN(value) ? null : value,
    });

  view.on("click", (_, element) => {
    if (!pointerHadIt() && element.matches("button, [role=gridcell]")) activate(element);
  });
  view.on("input", (_, element) => {
    if (element.matches("[type=range]") && !pointerHadIt())
      activate(element, (element as HTMLInputElement).valueAsNumber);
  });
  view.on("change", (_, element) => {
    if (element instanceof HTMLSelectElement) activate(element, element.selectedIndex);
    else if (element.matches("[type=range]")) return;
    else if (element instanceof HTMLInputElement && !element.validity.badInput)
      activate(element, element.valueAsNumber);
    mirror.restore(element);
  });
  view.on("keydown", (event, element) => {
    if (!event.ctrlKey && !event.metaKey) view.stir(false, true);
    if (!handleKey(view, event, element)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  view.on("scroll", (_, element) => {
    const scrolling = mirror.scrollingOf(element);
    if (scrolling) view.act(scrolling);
  });
  view.on("focusin", (_, element) => {
    const keyboard = element.matches(":focus-visible");
    view.stir(keyboard && element !== view.root, keyboard);
  });
  view.on("focusout", () => view.stir(false));
}
