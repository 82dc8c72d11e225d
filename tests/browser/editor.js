// What the tests of scripts share.
import { paperPuzzles } from "../support/files.js";
import { openApp } from "./harness.js";

export const HARD_A = `#p=${paperPuzzles["Hard a"]}`;

export const editorOf = (page) => page.getByRole("dialog", { name: "Your own method" });
export const pressIn = (dialog, name) => dialog.getByRole("button", { name, exact: true }).click();
export const codeOf = (page) => editorOf(page).getByRole("textbox");

export async function showEditor(page) {
  await page.getByRole("combobox", { name: "Method" }).first().selectOption({ label: "Write your own…" });
  await codeOf(page).waitFor();
}

export async function openEditor(t, options) {
  const page = await openApp(t, HARD_A, options);
  await showEditor(page);
  return page;
}

export async function replaceCode(page, source) {
  await codeOf(page).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(source);
}

/** The fault that the editor shows, once there is one. */
export const faultOf = (page) => editorOf(page).getByRole("alert").filter({ hasText: /./ }).textContent();
