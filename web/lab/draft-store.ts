import type { DBSchema } from "idb";
import { recall, remember } from "../dom/storage.ts";
import { Database } from "./database.ts";

/** A form as it was left. */
export interface Draft {
  /** Missing until it is first saved. */
  id?: string;
  /** The experiment file, which need not be valid. */
  text: string;
  /** Puzzles that were pasted, and not yet added. */
  pasted?: string;
}

export type SavedDraft = Required<Draft> & { time: number };

interface Schema extends DBSchema {
  drafts: { key: string; value: SavedDraft };
}

/** Where the first release kept its one draft. */
const FIRST_RELEASE_DRAFT = "lab-draft";

const isIntact = ({ text, pasted, time }: SavedDraft) =>
  typeof text === "string" && typeof pasted === "string" && typeof time === "number";

/** Forms that were edited and not run. What cannot be stored is held until a reload. */
export class DraftStore {
  #database = new Database<Schema>("cuckoo-sudoku-lab-drafts", (database) =>
    database.createObjectStore("drafts", { keyPath: "id" }),
  );
  #unsaved = new Map<string, SavedDraft>();

  constructor() {
    const text = recall(FIRST_RELEASE_DRAFT, (value) => typeof value === "string");
    if (text !== undefined)
      void this.save({ text }).then((kept) => kept && remember(FIRST_RELEASE_DRAFT, null));
  }

  /** The latest comes first. */
  async list(): Promise<SavedDraft[]> {
    const stored = (await this.#database.use((database) => database.getAll("drafts"))) ?? [];
    const current = stored.filter((each) => isIntact(each) && !this.#unsaved.has(each.id));
    return [...current, ...this.#unsaved.values()].sort((a, b) => b.time - a.time);
  }

  /**
   * Returns whether it will survive a reload. Each save gives the draft a new id and deletes the old one, so
   * two tabs that edit the same draft end with one each, and neither overwrites the other's.
   */
  async save(draft: Draft): Promise<boolean> {
    const earlier = draft.id ?? "";
    draft.id = crypto.getRandomValues(new Uint32Array(2)).join("-");
    const saved = { id: draft.id, text: draft.text, pasted: draft.pasted ?? "", time: Date.now() };
    this.#unsaved.delete(earlier);
    this.#unsaved.set(saved.id, saved);
    const kept = await this.#database.use(async (database) => {
      const transaction = database.transaction("drafts", "readwrite");
      const steps = [transaction.store.put(saved), transaction.store.delete(earlier), transaction.done];
      // Left to itself it would commit a moment later, which a reload may not wait for.
      transaction.commit();
      await Promise.all(steps);
      this.#unsaved.delete(saved.id);
      return true;
    });
    return kept ?? false;
  }

  async remove({ id = "" }: Draft): Promise<void> {
    this.#unsaved.delete(id);
    await this.#database.use((database) => database.delete("drafts", id));
  }

  dispose(): void {
    this.#database.close();
  }
}
