// The reader's scripts, each under a key of its own in localStorage. Readers' browsers already hold drafts,
// so the keys and the names of the fields may not change.
import { forget, recall, remember, storedKeys } from "../dom/storage.ts";

const PREFIX = "script:";

export interface Draft {
  key: string;
  text: string;
  time: number;
  /** The text that the reader last ran from the editor. */
  ran?: string;
}

const isDraft = (value: unknown): value is Draft =>
  typeof (value as Draft | null)?.text === "string" && typeof (value as Draft).time === "number";

/** The latest comes first. */
export const listDrafts = (): Draft[] =>
  storedKeys(PREFIX)
    .flatMap((key) => {
      const stored = recall(key, isDraft);
      return stored ? { ...stored, key } : [];
    })
    .sort((one, other) => other.time - one.time);

/** A script that the reader has run from the editor is their own, so they need not be asked to allow it. */
export const hasBeenRun = (source: string): boolean => listDrafts().some(({ ran }) => ran === source);

/** Gives the stored draft, or undefined if storage is blocked or full. */
export function saveDraft(before: Draft | undefined, text: string, ran = before?.ran): Draft | undefined {
  // If another tab has changed the draft meanwhile, each tab keeps its own.
  const isOurs = before && (recall(before.key, isDraft)?.text ?? before.text) === before.text;
  const key = isOurs ? before.key : PREFIX + Math.random().toString(36).slice(2);
  const draft = { text, time: Date.now(), ran };
  return remember(key, draft) ? { ...draft, key } : undefined;
}

export const deleteDraft = ({ key }: Draft): void => forget(key);

/** The method's name in a script. It is found by a pattern, since the script may be half written. */
export const nameIn = (text: string): string =>
  /\bname:\s*["']([\w-]{1,40})["']/.exec(text)?.[1] ?? "my-method";
