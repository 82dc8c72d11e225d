import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** An experiment that has been run in this browser. */
export interface StoredExperiment {
  fingerprint: string;
  title: string;
  text: string;
  time: number;
}

/** Browsers hold data in this shape, so none of its names may change. */
interface Schema extends DBSchema {
  experiments: { key: string; value: StoredExperiment };
  runs: { key: number; value: { fingerprint: string; lines: string }; indexes: { of: string } };
}

const PATIENCE_MILLISECONDS = 4000;

const isIntact = ({ fingerprint, title, text, time }: StoredExperiment) =>
  [fingerprint, title, text].every((field) => typeof field === "string") && typeof time === "number";

function openDatabase(): Promise<IDBPDatabase<Schema>> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("Storage does not answer.")), PATIENCE_MILLISECONDS);
    openDB<Schema>("cuckoo-sudoku-lab", 1, {
      upgrade(database) {
        database.createObjectStore("experiments", { keyPath: "fingerprint" });
        database.createObjectStore("runs", { autoIncrement: true }).createIndex("of", "fingerprint");
      },
    }).then(resolve, reject);
  });
}

/**
 * Experiments, and the lines of their finished runs. They are held in memory and copied to IndexedDB, so if
 * storage is blocked, full or corrupt, everything still works until the page is reloaded.
 */
export class ResultStore {
  /** Why something could not be kept; empty while all is well. */
  problem = "";
  #database = openDatabase();
  #experiments = new Map<string, StoredExperiment>();
  #lines = new Map<string, string[]>();

  async load(): Promise<void> {
    const stored = await this.#use((database) => database.getAll("experiments"));
    for (const each of stored?.filter(isIntact) ?? []) this.#experiments.set(each.fingerprint, each);
  }

  /** The latest comes first. */
  get experiments(): StoredExperiment[] {
    return [...this.#experiments.values()].sort((a, b) => b.time - a.time);
  }

  put(experiment: StoredExperiment): void {
    this.#experiments.set(experiment.fingerprint, experiment);
    void this.#use((database) => database.put("experiments", experiment));
  }

  /** The array that this returns goes on growing as lines are appended. */
  async linesOf(fingerprint: string): Promise<string[]> {
    if (!this.#lines.has(fingerprint)) {
      const batches = await this.#use((database) => database.getAllFromIndex("runs", "of", fingerprint));
      // A batch that was cut short must not spoil the next one's first line.
      const ended = batches?.map(({ lines }) => `${String(lines).trimEnd()}\n`);
      if (!this.#lines.has(fingerprint)) this.#lines.set(fingerprint, ended ?? []);
    }
    return this.#lines.get(fingerprint)!;
  }

  append(fingerprint: string, lines: string): void {
    this.#lines.get(fingerprint)?.push(lines);
    void this.#use((database) => database.add("runs", { fingerprint, lines }));
  }

  async remove(fingerprint: string): Promise<void> {
    this.#experiments.delete(fingerprint);
    this.#lines.set(fingerprint, []);
    await this.#use(async (database) => {
      await database.delete("experiments", fingerprint);
      const { store, done } = database.transaction("runs", "readwrite");
      const keys = await store.index("of").getAllKeys(fingerprint);
      await Promise.all([...keys.map((key) => store.delete(key)), done]);
    });
  }

  dispose(): void {
    void this.#use((database) => database.close());
  }

  async #use<T>(action: (database: IDBPDatabase<Schema>) => T): Promise<Awaited<T> | undefined> {
    try {
      return await action(await this.#database);
    } catch (error) {
      const cause = (error as Error).name === "QuotaExceededError" ? "full" : "not available";
      this.problem = `This browser's storage is ${cause}, so new runs will not survive a reload. Export them to keep them.`;
      return undefined;
    }
  }
}
