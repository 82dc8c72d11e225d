import type { AppState } from "./app/state.ts";

export type Theme = AppState["theme"];

export const isTheme = (value: unknown): value is Theme => value === "light" || value === "dark";
