import factory, { type Module, MOST_BYTES } from "#wasm/reader";
import { orThrow } from "../bridge/result.ts";
import { instantiate } from "../loader/modules.ts";
import type { Entry, Puzzle, ReadOptions } from "./module.ts";
import type { Task } from "./protocol.ts";

const CHUNK_BYTES = 16 << 10;

export interface Source {
  content: string | Blob | Uint8Array;
  options: ReadOptions;
}

async function bytesOf(content: Source["content"]): Promise<Uint8Array> {
  const known = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const size = known instanceof Blob ? known.size : known.length;
  if (size > MOST_BYTES) {
    const megabytes = Math.ceil(size / 2 ** 20);
    throw new Error(
      `This is ${megabytes} MB, and the limit is 64 MB. The command line reads files of any size.`,
    );
  }
  return known instanceof Blob ? new Uint8Array(await known.arrayBuffer()) : known;
}

/** All of a worker's sessions share one instance of reader.wasm. */
let loading: Promise<Module> | undefined;

/** The readers and writers of files. A collection stays here, since it may hold more entries than a page should. */
export function readingOperations() {
  let module: Module;
  let collection: Entry[] = [];

  async function read({ content, options }: Source, task: Task): Promise<Entry[]> {
    const bytes = await bytesOf(content);
    const reader = module.openReader(options);
    const entries: Entry[] = [];
    let offset = 0;
    try {
      await task.slices(() => {
        reader.feed(bytes.subarray(offset, (offset += CHUNK_BYTES)));
        const done = offset >= bytes.length || reader.stopped();
        if (done) reader.finish();
        for (const entry of reader.take()) entries.push(entry);
        return done;
      });
      return entries;
    } finally {
      reader.delete();
    }
  }

  return {
    /** The connection calls this before the first of the others. */
    async loadReader(wasm: ArrayBuffer) {
      module = await (loading ??= instantiate<Module>(wasm, factory));
    },

    checkReadOptions: ({ alphabet = "", size = 0 }: ReadOptions) =>
      orThrow(module.checkReadOptions(alphabet, size)),
    read,
    writePuzzle: (input: { puzzle: Puzzle; format: string }) =>
      orThrow(module.writePuzzle(input.puzzle, input.format)),

    async openCollection(source: Source, task: Task) {
      collection = await read(source, task);
      const faults = collection.filter((entry) => entry.error);
      return {
        count: collection.length,
        first: collection[0]!,
        faults: faults.length,
        firstFault: faults[0],
      };
    },
    collectionPage: (page: { start: number; count: number }) =>
      collection.slice(page.start, page.start + page.count),
  };
}
