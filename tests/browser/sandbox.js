// The checks of the sandbox that every browser goes through.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { built } from "../support/files.js";
import { probe } from "../support/scripts.js";
import { serveSite } from "./server.js";

export const BLANK_PAGE = '<!doctype html><script type="module" src="cuckoo-sudoku.js"></script><body>';

/** Runs in the page: the end of a script's run on Hard a, with the pinned settings, or else its fault. */
export async function runInElement(script) {
  await customElements.whenDefined("cuckoo-sudoku");
  const element = document.createElement("cuckoo-sudoku");
  Object.assign(element, {
    allowScripts: true,
    puzzle: "Hard a",
    seed: 7,
    maxIterations: 3000,
    panels: "grid",
    script,
  });
  element.style.height = "200px";
  const failed = new Promise((resolve) =>
    element.addEventListener("error", ({ detail }) => resolve({ fault: detail.message })),
  );
  document.body.append(element);
  const ended = element.solve().then(
    ({ method, status, solution, cost, iterations, evaluations }) => ({
      method,
      status,
      solution,
      cost,
      iterations,
      evaluations,
    }),
    () => failed,
  );
  return Promise.race([failed, ended]).finally(() => element.remove());
}

/** What a step does, and the message that stops it. */
export const STOPS = [
  ["missing();", /^probe, line 10: .*missing/],
  ["for (;;) try { while (true); } catch {}", /^probe, line 10: Stopped after .* Is this loop endless\?$/],
  ["for (const all = []; ; ) all.push(new Float64Array(1e7));", /^probe, line 10: .* took over 256 MB/],
];

/**
 * A script has no `fetch` to call, but the frame must hold even without that. So the worker's own file is given
 * a first line that tries each way out, to a server of this test. Outside the frame, the same line gets through.
 */
export async function assertSealed(t, evaluateAt) {
  const arrived = [];
  const outside = createServer((request, response) => {
    arrived.push(request.url);
    response.writeHead(200, { "access-control-allow-origin": "*", "content-type": "text/javascript" }).end();
  }).on("upgrade", (request, socket) => (arrived.push(request.url), socket.destroy()));
  await new Promise((resolve) => outside.listen(0, "127.0.0.1", resolve));
  const site = await serveSite();
  t.after(() => (site.close(), outside.closeAllConnections(), outside.close()));

  const host = `127.0.0.1:${outside.address().port}`;
  const attempts = `const attempts = {
    fetch: () => fetch("http://${host}/fetch"),
    script: () => importScripts("http://${host}/script"),
    request: () => { const request = new XMLHttpRequest(); request.open("GET", "http://${host}/request", false); request.send(); },
    socket: () => new Promise((_, fail) => (new WebSocket("ws://${host}/socket").onerror = fail)),
    storage: () => new Promise((done, fail) => Object.assign(indexedDB.open("x"), { onsuccess: done, onerror: fail })),
  };
  const worked = Promise.all(Object.entries(attempts).map(async ([name, attempt]) => (async () => attempt())().then(() => name, () => [])));`;
  site.pages.set("blank.html", BLANK_PAGE);
  site.pages.set("control.js", `${attempts} worked.then((names) => postMessage(names.flat()));`);
  // The real worker starts once every attempt is over, and then hears the messages that came meanwhile.
  site.pages.set(
    "variant-worker.js",
    `${attempts} const early = []; onmessage = (event) => early.push(event.data);
    worked.then((names) => {
      if (names.flat().length > 0) return postMessage({ kind: "script-error", message: "Got out by " + names.flat() });
      onmessage = null;
      ${readFileSync(built("site", "variant-worker.js"), "utf8")}
      for (const data of early) dispatchEvent(new MessageEvent("message", { data }));
    });`,
  );

  const { fault, iterations } = await evaluateAt(`${site.url}blank.html`, runInElement, probe({}));
  assert.deepEqual([fault, iterations, arrived], [undefined, 3000, []]);
  const control = () =>
    new Promise((resolve) => (new Worker("control.js").onmessage = ({ data }) => resolve(data)));
  assert.deepEqual(await evaluateAt(`${site.url}blank.html`, control), [
    "fetch",
    "script",
    "request",
    "storage",
  ]);
  assert.deepEqual([...new Set(arrived)].sort(), ["/fetch", "/request", "/script", "/socket"]);
}
