import { type DBSchema, type IDBPDatabase, openDB } from "idb";

const OPEN_TIMEOUT_MILLISECONDS = 4000;

/** An IndexedDB database. Storage may be blocked, full or corrupt, so an action on it may come to nothing. */
export class Database<Schema extends DBSchema> {
  /** What has gone wrong with the storage; empty while all is well. */
  fault: "" | "full" | "not available" = "";
  #opened: Promise<IDBPDatabase<Schema>>;

  constructor(name: string, create: (database: IDBPDatabase<Schema>) => void) {
    this.#opened = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("Storage does not answer.")), OPEN_TIMEOUT_MILLISECONDS);
      openDB<Schema>(name, 1, { upgrade: create }).then(resolve, reject);
    });
    this.#opened.catch(() => (this.fault = "not available"));
  }

  /** Undefined if the action failed. */
  async use<T>(action: (database: IDBPDatabase<Schema>) => T): Promise<Awaited<T> | undefined> {
    try {
      return await action(await this.#opened);
    } catch (error) {
      this.fault = (error as Error).name === "QuotaExceededError" ? "full" : "not available";
      return undefined;
    }
  }

  close(): void {
    void this.use((database) => database.close());
  }
}
