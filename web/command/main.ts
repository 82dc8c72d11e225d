// The package's command. The work is done in a thread, so that this one can stop a script that never returns.
import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";

const MOST_SECONDS_A_CALL = 10;
const MOST_MEGABYTES = 1024;
const BAD_INPUT = 2;

/** Counts each entry into a script and each return, so it is odd while a script is running. */
const calls = new Int32Array(new SharedArrayBuffer(4));

function stop(message: string): never {
  writeSync(2, `${message}\n`);
  process.exit(BAD_INPUT);
}

const worker = new Worker(new URL("./command-worker.js", import.meta.url), {
  workerData: { calls, commandLine: process.argv.slice(2) },
  resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  // The worker writes to the files itself. Node's own streams would make them non-blocking.
  stdout: true,
  stderr: true,
});
worker.on("exit", (status) => process.exit(status));
worker.on("error", (error: NodeJS.ErrnoException) =>
  stop(
    error.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? `The script was stopped, since it took over ${MOST_MEGABYTES} MB of memory.`
      : error.message,
  ),
);

// If the count is odd and has not changed for a second, one call to a script has lasted all that second.
let seen = 0;
let seconds = 0;
setInterval(() => {
  const now = Atomics.load(calls, 0);
  seconds = now === seen && now & 1 ? seconds + 1 : 0;
  seen = now;
  if (seconds >= MOST_SECONDS_A_CALL)
    stop(`The script was stopped after ${MOST_SECONDS_A_CALL} seconds in one step. Is a loop in it endless?`);
}, 1000);
