import { APP_PANELS, type AppState, type Command, type Control, Panel, type ViewKind } from "#wasm/ui";
import { NO_SELECTION } from "../app/scene.ts";

const WATCHING = [
  { keys: "Space", action: "Play or pause" },
  { keys: ". or →", action: "Step forward" },
  { keys: ", or ←", action: "Step back" },
  { keys: "S", action: "Solve at full speed" },
  { keys: "R", action: "Rewind" },
  { keys: "E", action: "Edit the puzzle, or stop editing" },
  { keys: "T", action: "Switch between light and dark" },
  { keys: "Alt+1 to Alt+7", action: "Show or hide a panel" },
  { keys: "+, − and 0", action: "Zoom the grid in, out, and to fit" },
  { keys: "Arrows, Home, End", action: "In the grid: move between cells" },
  { keys: "Enter", action: "In the grid: explain the cell’s next struck value" },
  { keys: "1 to 9, A to P", action: "In the grid: explain that value, or enter it while editing" },
  { keys: "0, . or Space", action: "While editing: leave a blank and move on" },
  { keys: "Backspace, Delete", action: "While editing: take back the last value, clear the cell" },
  { keys: "Space, Shift+arrows", action: "While drawing a rule: choose cells" },
  { keys: "Digits, Enter, Delete", action: "While drawing a rule: give its value, add it, erase it" },
  { keys: "Ctrl+Z, Ctrl+Shift+Z", action: "Undo and redo an edit" },
  { keys: "Esc", action: "Close the menu, or clear the selection" },
  { keys: "?", action: "Show this list" },
];

const PLAYING = [
  { keys: "Arrows, Home, End", action: "Move between cells; with Shift or Ctrl, select them on the way" },
  { keys: "1 to 9, A to P", action: "Write that value, as a digit or as the chosen kind of mark" },
  { keys: "Shift+value", action: "Corner mark" },
  { keys: "Ctrl+1 to Ctrl+9", action: "Centre mark; with Shift too, colour" },
  { keys: "Z, X, C, V", action: "Choose digits, corner marks, centre marks or colours (C up to 9×9)" },
  { keys: "Space", action: "Choose the next of those four" },
  { keys: "Delete, Backspace, 0", action: "Erase" },
  { keys: "Ctrl+Z, Ctrl+Y", action: "Undo, redo" },
  { keys: "Ctrl+A, Esc", action: "Select all cells, or none" },
  { keys: "H or Q", action: "A hint, and then more of it (H up to 16×16)" },
  { keys: "F", action: "Fill in the candidates (up to 12×12)" },
  { keys: "P", action: "Pause or resume (up to 16×16)" },
  { keys: "+ and −", action: "Zoom the grid" },
  { keys: "T", action: "Switch between light and dark" },
  { keys: "?", action: "Show this list" },
];

/** The keys of this file, and of board_input.cpp and play_keys.cpp in web/ui/panels, for the help dialog. */
export const SHORTCUTS: Record<ViewKind, typeof WATCHING> = {
  watch: WATCHING,
  play: PLAYING,
  figure: WATCHING,
};

const PLAIN_KEYS: Record<string, Command> = {
  ".": { type: "stepForward" },
  arrowright: { type: "stepForward" },
  ",": { type: "stepBack" },
  arrowleft: { type: "stepBack" },
  s: { type: "solve" },
  r: { type: "rewind" },
  e: { type: "switchEditing" },
  t: { type: "switchTheme" },
  "?": { type: "openDialog", dialog: "shortcuts" },
  escape: { type: "select", selection: NO_SELECTION },
};

function togglePanel(code: string, state: AppState): Command | undefined {
  const panel = Panel.slice(0, APP_PANELS)[Number(/^Digit(\d)$/.exec(code)?.[1]) - 1];
  if (!panel || !state.toolbar) return undefined;
  const panels = Panel.filter((other) => state.panels.includes(other) !== (other === panel));
  return panels.length > 0 ? { type: "setPanels", panels } : undefined;
}

const CONTROL_OF: Partial<Record<Command["type"], Control>> = {
  stepForward: "step",
  stepBack: "back",
  rewind: "rewind",
  solve: "solve",
};

/** A figure's keys do only what its controls do, and leave the rest to the page. */
function figureCommand(key: string, { figure, playing, selection }: AppState): Command | undefined {
  if (key === "escape") return selection.cell >= 0 || selection.nest >= 0 ? PLAIN_KEYS[key] : undefined;
  if (key === " " && playing) return { type: "pause" };
  if (key === " ") return figure.controls.includes("play") ? { type: "play" } : undefined;
  const command = PLAIN_KEYS[key];
  return figure.controls.some((control) => command && control === CONTROL_OF[command.type])
    ? command
    : undefined;
}

/** What a key asks for when the focused control has no use for it. */
export function commandFor(event: KeyboardEvent, state: AppState): Command | undefined {
  if (state.exercise) return undefined;
  const key = event.key.toLowerCase();
  if (state.chapter && key === "escape") return { type: "goToChapter", chapter: null };
  if (state.chapter && state.chapter !== "welcome")
    return key === " " ? { type: "switchStoryPause" } : undefined;
  const plain = !event.altKey && !event.ctrlKey && !event.metaKey;
  if (state.view === "figure") return plain ? figureCommand(key, state) : undefined;
  if (state.view === "play") return plain && (key === "t" || key === "?") ? PLAIN_KEYS[key] : undefined;
  if (event.altKey) return event.ctrlKey ? undefined : togglePanel(event.code, state);
  if (event.ctrlKey || event.metaKey) {
    if (!state.editing || (key !== "z" && key !== "y")) return undefined;
    return { type: key === "y" || event.shiftKey ? "redo" : "undo" };
  }
  if (key === "e" && !state.toolbar && !state.editing) return undefined;
  if (key === "escape" && state.selection.cell < 0 && state.selection.nest < 0) return undefined;
  return key === " " ? { type: state.playing ? "pause" : "play" } : PLAIN_KEYS[key];
}
