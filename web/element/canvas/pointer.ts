// The mouse and fingers, on their way to Dear ImGui. Scrolling stays with the browser: see controls.ts.
import type { Point } from "#wasm/ui";
import type { CanvasView } from "./view.ts";

const DRAG_PIXELS = 6;

/** A field's text is edited by the browser, and a phone's own picker suits a finger better than a popup. */
const isLeftToBrowser = (element: HTMLElement, touch: boolean) =>
  element.matches(touch ? "[type=number], select" : "[type=number]");

/**
 * Passes the pointer on to Dear ImGui. The browser sends a click after each release too, so this returns a
 * function that tells whether Dear ImGui has already acted on that press.
 */
export function listenForPointer(view: CanvasView): () => boolean {
  const { root, mirror } = view;
  let press: { start: PointerEvent; control: boolean; scrolls: boolean; down: boolean } | undefined;
  let used = false;

  const send = (at: Point | null, down: boolean, touch: boolean, adds = false) =>
    view.act({ type: "pointer", at, down, touch, adds });
  const pushDown = (start: PointerEvent) => {
    const touch = start.pointerType === "touch";
    // Some widgets take a press only if they were hovered in the frame before it.
    send(view.place(start), false, touch);
    send(view.place(start), true, touch, start.shiftKey || start.ctrlKey || start.metaKey);
  };
  const release = (at: Point | null) => {
    if (!press) return;
    const { start, control, down } = press;
    const touch = start.pointerType === "touch";
    press = undefined;
    // A tap reaches Dear ImGui before it moves the focus, so a number that was being typed is handed in first.
    if (at && touch && root.querySelector("[type=number]:focus")) view.focus();
    if (!at) send(null, down, touch);
    else if (!down) pushDown(start);
    used = send(at, false, touch);
    // A finger cannot hover, so it stays on a label or a plot that it tapped, and leaves a control.
    if (touch && control) send(null, false, touch);
  };

  view.on("pointerdown", (event, element) => {
    const touch = event.pointerType === "touch";
    release(null);
    used = false;
    if (!event.isPrimary || event.button !== 0 || isLeftToBrowser(element, touch)) return;
    // The browser reports a scroll a frame late, and this press may be on what it has just brought into view.
    const scrolling = mirror.scrollingOf(element.closest(".scrolls"));
    if (scrolling) view.act(scrolling);
    if (element.matches("select, [type=range]") && !touch) element.focus({ preventScroll: true });
    view.noteInput(false, false);
    // A finger may be starting to scroll, so it counts as down only once it lifts or moves sideways.
    const scrolls = touch && getComputedStyle(element).touchAction !== "none";
    press = { start: event, control: element.matches(".control"), scrolls, down: !touch };
    if (!touch) pushDown(event);
  });
  view.on("pointermove", (event) => {
    const touch = event.pointerType === "touch";
    if (press && event.buttons === 0) release(null);
    if (press) {
      const [across, down] = [event.clientX - press.start.clientX, event.clientY - press.start.clientY];
      if (
        Math.hypot(across, down) > DRAG_PIXELS &&
        (press.down || !press.scrolls || Math.abs(across) > Math.abs(down))
      ) {
        // The drag now goes on outside the element, and does not end in a click.
        root.setPointerCapture(event.pointerId);
        if (!press.down) pushDown(press.start);
        press.down = true;
      }
    }
    if (touch && !press?.down) return;
    view.noteInput(!press);
    send(view.place(event), press !== undefined, touch);
  });
  view.on("pointerup", (event) => {
    release(view.place(event));
    if (event.pointerType === "touch") view.noteInput(true);
  });
  view.on("pointercancel", () => release(null));
  view.on("pointerleave", ({ pointerType }) => pointerType === "touch" || press || send(null, false, false));
  // Dear ImGui has had this press, so the DOM's own list and thumb must keep still.
  view.on("mousedown", (event, element) => {
    if (element.matches(press ? "select, [type=range], .popup" : "[type=range], .popup"))
      event.preventDefault();
  });
  view.on("keydown", () => (used = false));
  listenForZoom(view, () => release(null));
  return () => {
    const had = used || press !== undefined;
    used = false;
    return had;
  };
}

function listenForZoom(view: CanvasView, endPress: () => void): void {
  const zoom = (event: Event, at: Point, notches: number) => {
    if (event.cancelable) event.preventDefault();
    view.act({ type: "pointer", at, down: false, touch: false, adds: false });
    view.act({ type: "wheel", notches, ctrl: true });
  };
  view.on("wheel", (event, element) => {
    const pixels = -event.deltaY * (event.deltaMode === 0 ? 1 : 20);
    if (event.ctrlKey && element.closest("[role=grid]")) {
      zoom(event, view.place(event), Math.max(-40, Math.min(40, pixels)) / 120);
    } else if (!event.ctrlKey && !element.closest(".scrolls")) {
      view.act({ type: "wheel", notches: pixels / 120, ctrl: false });
    }
  });

  let span = 0;
  const onTouch = (event: TouchEvent, element: HTMLElement) => {
    const [first, second] = Array.from(event.touches);
    if (!first || !second || !element.closest("[role=grid]")) return;
    const before = span;
    span = Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
    const middle = {
      clientX: (first.clientX + second.clientX) / 2,
      clientY: (first.clientY + second.clientY) / 2,
    };
    endPress();
    zoom(
      event,
      view.place(middle),
      event.type === "touchmove" && before > 0 && span > 0 ? Math.log(span / before) : 0,
    );
  };
  view.on("touchstart", onTouch);
  view.on("touchmove", onTouch);
}
