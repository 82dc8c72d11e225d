import type { DBSchema } from "idb";
import { Database } from "./database.ts";

/** Runs that were made elsewhere, as CSV. */
export interface ImportedFile {
  name: string;
  text: string;
}

/** An edit of an experiment's imports. It is applied to the stored list, which another tab may have changed. */
export type ImportsChange = (imports: ImportedFile[]) => ImportedFile[];

export const isSameFile = (one: ImportedFile, other?: ImportedFile): boolean =>
  one.name === other?.name && one.text === other.text;

/** An experiment that has been run in this browser. */
export interface StoredExperiment {
  /** Its key: its plan's `identity`, or, if the first release stored it, its plan's `fingerprint`. */
  fingerprint: string;
  title: string;
  text: string;
  time: number;
  /** The first release did not record this. */
  finished?: boolean;
  imports?: ImportedFile[];
}

/** Readers' browsers already hold data in this shape, so none of its names may change. */
interface Schema extends DBSchema {
  experiments: { key: string; value: StoredExperiment };
  runs: { key: number; value: { fingerprint: string; lines: string }; indexes: { of: string } };
}

const isIntact = ({ fingerprint, title, text, time }: StoredExperiment) =>
  [fingerprint, title, text].every((field) => typeof field === "string") && typeof time === "number";

/** The lines of one experiment's finished runs, in the batches in which they were done. */
export class Journal {
  #saved = new Map<number, string>();
  #unsaved = new Set<string>();
  /** Resolves once every batch is stored, or has failed to be. */
  written: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database<Schema>,
    private readonly key: string,
  ) {}

  get lines(): string {
    return [...this.#saved.values(), ...this.#unsaved].join("");
  }

  append(lines: string): void {
    this.#unsaved.add(lines);
    const adding = this.database.use(async (database) => {
      this.#saved.set(await database.add("runs", { fingerprint: this.key, lines }), lines);
      this.#unsaved.delete(lines);
    });
    this.written = this.written.then(() => adding);
  }

  /** Takes in what other tabs have added or deleted, and returns whether there was any. */
  async refresh(): Promise<boolean> {
    await this.written;
    const changed = await this.database.use(async (database) => {
      const { store } = database.transaction("runs");
      const ids = await store.index("of").getAllKeys(this.key);
      if (ids.length === this.#saved.size && ids.every((id) => this.#saved.has(id))) return false;
      // A batch that was cut short must not spoil the next one's first line.
      const read = async (id: number) => `${String((await store.get(id))?.lines).trimEnd()}\n`;
      const batches = ids.map(async (id) => [id, this.#saved.get(id) ?? (await read(id))] as const);
      this.#saved = new Map(await Promise.all(batches));
      return true;
    });
    return changed ?? false;
  }

  async clear(): Promise<void> {
    await this.written;
    this.#saved.clear();
    this.#unsaved.clear();
    await this.database.use(async (database) => {
      const { store, done } = database.transaction("runs", "readwrite");
      const ids = await store.index("of").getAllKeys(this.key);
      await Promise.all([...ids.map((id) => store.delete(id)), done]);
    });
  }
}

/** Experiments and their journals, which all tabs share. What cannot be stored is held until a reload. */
export class ResultStore {
  #database = new Database<Schema>("cuckoo-sudoku-lab", (database) => {
    database.createObjectStore("experiments", { keyPath: "fingerprint" });
    database.createObjectStore("runs", { autoIncrement: true }).createIndex("of", "fingerprint");
  });
  #unsaved = new Map<string, StoredExperiment>();
  #journals = new Map<string, Journal>();

  /** Why something could not be kept; empty while all is well. */
  get problem(): string {
    const { fault } = this.#database;
    const advice = "so new runs will not survive a reload. Export them to keep them.";
    return fault && `This browser's storage is ${fault}, ${advice}`;
  }

  /** The latest comes first. */
  async list(): Promise<StoredExperiment[]> {
    const stored = (await this.#database.use((database) => database.getAll("experiments"))) ?? [];
    const current = stored.filter((each) => isIntact(each) && !this.#unsaved.has(each.fingerprint));
    return [...current, ...this.#unsaved.values()].sort((a, b) => b.time - a.time);
  }

  async find(key: string): Promise<StoredExperiment | undefined> {
    const stored = await this.#database.use((database) => database.get("experiments", key));
    return this.#unsaved.get(key) ?? (stored && isIntact(stored) ? stored : undefined);
  }

  /**
   * Only `change` alters the stored imports, since another tab may have added to them. The experiment's own
   * list is used if it cannot be stored.
   */
  async put(experiment: StoredExperiment, change: ImportsChange = (imports) => imports): Promise<void> {
    const key = experiment.fingerprint;
    const saved = await this.#database.use(async (database) => {
      const { store, done } = database.transaction("experiments", "readwrite");
      const stored = (await store.get(key))?.imports ?? [];
      const held = this.#unsaved.get(key)?.imports ?? [];
      const unsaved = held.filter((file) => !stored.some((each) => isSameFile(file, each)));
      return Promise.all([store.put({ ...experiment, imports: change([...stored, ...unsaved]) }), done]);
    });
    if (saved) this.#unsaved.delete(key);
    else this.#unsaved.set(key, experiment);
  }

  journalOf(key: string): Journal {
    if (!this.#journals.has(key)) this.#journals.set(key, new Journal(this.#database, key));
    return this.#journals.get(key)!;
  }

  async remove(key: string): Promise<void> {
    await this.journalOf(key).clear();
    this.#unsaved.delete(key);
    await this.#database.use((database) => database.delete("experiments", key));
  }

  dispose(): void {
    this.#database.close();
  }
}
