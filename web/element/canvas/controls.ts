// What the user does to the mirror's DOM controls: by key, by screen reader, or by scrolling them.
import { hidesRun } from "../app/state.ts";
import { listenForPointer } from "./pointer.ts";
import { commandFor } from "./shortcuts.ts";
import type { CanvasView } from "./view.ts";

const LIST_KEYS = ["ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown", "Enter", "Escape", "F4"];

/**
 * Whether the browser's meaning for this key on this element comes before ours. A list keeps the focus after
 * a choice, so it leaves letters to the shortcuts, and Space too unless the keyboard was what reached it.
 */
function isNativeKey(
  element: HTMLElement,
  { key, code, altKey }: KeyboardEvent,
  byKeyboard: boolean,
): boolean {
  if (element.matches("[type=number]")) return !(altKey && code.startsWith("Digit"));
  if (element.matches("select")) return key === " " ? byKeyboard : LIST_KEYS.includes(key);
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

/** Tab stops only at the first of a figure's eggs, and the arrows move between them. */
function moveBetweenMembers(element: HTMLElement, key: string): boolean {
  if (!key.startsWith("Arrow") || !element.parentElement?.querySelector(":scope > .member")) return false;
  const next =
    key === "ArrowLeft" || key === "ArrowUp" ? element.previousElementSibling : element.nextElementSibling;
  if (next instanceof HTMLButtonElement) next.focus();
  return true;
}

function handleKey(
  view: CanvasView,
  event: KeyboardEvent,
  element: HTMLElement,
  byKeyboard: boolean,
): boolean {
  const { key, code, altKey } = event;
  // With Num Lock on, Windows reports Shift with a digit of the numpad as an arrow or the like, without Shift.
  const hidesShift = /^Numpad\d/.test(code) && key.length > 1 && event.getModifierState("NumLock");
  const shift = event.shiftKey || hidesShift;
  const ctrl = event.ctrlKey || event.metaKey;
  if (event.isComposing || key === "Tab") return false;
  const native = isNativeKey(element, event, byKeyboard);
  // These two also close a combo's popup.
  const offered = !altKey && (!native || key === "Escape" || key === "Enter");
  if (offered && view.act({ type: "keystroke", key, code, ctrl, shift })) {
    // In play the keys work wherever the focus is, but a screen reader follows the cursor only in the grid.
    if (hidesRun(view.model.state) && key !== "Escape" && key !== "Enter") view.focusGrid();
    return true;
  }
  if (native && key !== "Escape") return false;
  if (!ctrl && !altKey && (moveBetweenTabs(element, key) || moveBetweenMembers(element, key))) return true;
  const command = commandFor(event, view.model.state);
  if (command) view.dispatch(command);
  return Boolean(command);
}

export function listenForInput(view: CanvasView): void {
  const { mirror } = view;
  const pointerHadIt = listenForPointer(view);
  let focusedByKeyboard = false;
  const activate = (element: HTMLElement, value = NaN) =>
    view.act({
      type: "activation",
      id: mirror.nodeOf(element)?.id ?? 0,
      value: isNaN(value) ? null : value,
    });

  view.on("click", (_, element) => {
    if (!pointerHadIt() && element.matches("button, [role=gridcell]")) activate(element);
  });
  view.on("mousedown", (event, element) => {
    if (!element.matches(".key")) return;
    event.preventDefault();
    view.focusGrid();
    view.noteInput(false, false);
  });
  // Some browsers let the wheel change a slider or a number that has the focus. It should only scroll.
  view.on("wheel", (_, element) => element.matches("input:focus") && view.focus());
  view.on("input", (_, element) => {
    if (!element.matches("[type=range]")) return;
    // The browser moves its own thumb under a finger, even one that is only scrolling past.
    if (pointerHadIt()) mirror.restore(element);
    else activate(element, (element as HTMLInputElement).valueAsNumber);
  });
  view.on("change", (_, element) => {
    if (element instanceof HTMLSelectElement) activate(element, element.selectedIndex);
    else if (!(element instanceof HTMLInputElement) || element.type === "range") return;
    else if (element.validity.badInput) view.model.report(`${element.ariaLabel} must be a number.`);
    else activate(element, element.valueAsNumber);
    mirror.restore(element);
  });
  view.on("keydown", (event, element) => {
    if (!event.ctrlKey && !event.metaKey) view.noteInput(false, true);
    if (!handleKey(view, event, element, focusedByKeyboard)) return;
    event.preventDefault();
    event.stopPropagation();
  });
  view.on("scroll", (_, element) => {
    const scrolling = mirror.scrollingOf(element);
    if (scrolling) view.act(scrolling);
  });
  view.on("focusin", (_, element) => {
    // From an element that is no Tab stop, Chromium's Tab may go back to the first egg.
    if (element.matches(".member")) element.tabIndex = 0;
    focusedByKeyboard = element.matches(":focus-visible");
    view.noteInput(focusedByKeyboard && element !== view.root, focusedByKeyboard);
  });
  view.on("pointerup", () => (focusedByKeyboard = false));
  view.on("focusout", (_, element) => {
    if (element.matches(".member")) element.tabIndex = -1;
    view.noteInput(false);
  });
}
