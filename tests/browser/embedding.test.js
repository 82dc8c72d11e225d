import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { built, paperPuzzles, root } from "../support/files.js";
import { assertSolves } from "../support/sudoku.js";
import { call, downloadBy, press } from "./actions.js";
import { eventually, hostPage, newPage, ready, site, untilState } from "./harness.js";
import { anotherSite, temporaryFolder } from "./pasting.js";

const hardA = paperPuzzles["Hard a"];
const ELEMENT = `<cuckoo-sudoku puzzle="${hardA}"></cuckoo-sudoku>`;
const POLICY = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(`${root}docs/author.md`, "utf8"))[1];

async function assertWorks(page) {
  await ready(page);
  await press(page, "Solve");
  assertSolves((await untilState(page, (state) => state.status === "solved")).solution, hardA);
}

test("the HTML snippets of the README and the docs work", async (t) => {
  const docs = ["README.md", "docs/author.md"].map((name) => readFileSync(root + name, "utf8")).join("");
  const snippets = [...docs.matchAll(/^```html\n(.*?)^```/gms)].map(([, snippet]) => snippet);
  assert.equal(snippets.length, 3);
  const page = await newPage(t);
  for (const snippet of snippets) {
    site.pages.set("from-docs.html", `<!doctype html>${snippet}`);
    await page.goto(`${site.url}from-docs.html`);
    const place = snippet.startsWith("<iframe") ? page.frameLocator("iframe") : page;
    await place.locator("cuckoo-sudoku:defined").first().waitFor();
    assertSolves((await call(place, "solve")).solution, hardA);
  }
});

test("the examples for authors open without a fault, and the scripted one answers a click", async (t) => {
  const page = await newPage(t, { viewport: { width: 300, height: 400 } });
  const sections = readFileSync(`${root}docs/reference/element.md`, "utf8").split(/^## /m);
  for (const name of ["Figures", "Exercises", "Scripting"]) {
    const examples = sections.find((each) => each.startsWith(name)).matchAll(/^```html\n(.*?)^```/gms);
    await page.goto(hostPage([...examples].map(([, example]) => example).join("")));
    await ready(page);
    await page.locator("cuckoo-sudoku").evaluateAll((all) => Promise.all(all.map((each) => each.ready)));
    assert.deepEqual(await page.locator(".notice").allTextContents(), []);
  }
  await page.getByRole("gridcell", { name: /^r1c3,/ }).click();
  await page.locator("output").getByText("2 or 4 or 8", { exact: true }).waitFor();
});

test("it works from another origin, as a module with CORS or as a classic script without", async (t) => {
  const cdn = await anotherSite(t, { headers: { "access-control-allow-origin": "*" } });
  const plain = await anotherSite(t);
  const page = await newPage(t);
  await page.goto(hostPage(ELEMENT, { script: `${cdn.url}cuckoo-sudoku.js` }));
  await assertWorks(page);
  site.pages.set(
    "classic.html",
    `<!doctype html><script src="${plain.url}cuckoo-sudoku.standalone.js"></script>${ELEMENT}`,
  );
  await page.goto(`${site.url}classic.html`);
  await assertWorks(page);
});

for (const [server, headers] of Object.entries({
  "no special headers": {},
  CORS: { "access-control-allow-origin": "*" },
})) {
  test(`it works in a sandboxed frame, from a server with ${server}`, async (t) => {
    const other = await anotherSite(t, { headers });
    const page = await newPage(t);
    await page.goto(
      hostPage(
        `<iframe sandbox="allow-scripts" width="900" height="600" src="${other.url}index.html#p=${hardA}"></iframe>`,
      ),
    );
    const frame = page.frameLocator("iframe");
    await frame.locator("cuckoo-sudoku:defined").waitFor();
    await assertWorks(frame);
  });
}

test("it works under the documented Content-Security-Policy, and calls no third party", async (t) => {
  assert.doesNotMatch(POLICY, /'unsafe-(eval|inline)'/);
  const strict = await anotherSite(t, { headers: { "content-security-policy": POLICY } });
  const page = await newPage(t);
  const strays = [];
  page.on(
    "console",
    (message) => /Content.Security.Policy/i.test(message.text()) && strays.push(message.text()),
  );
  page.on(
    "request",
    (request) =>
      request.url().replace("blob:", "").startsWith(new URL(strict.url).origin) || strays.push(request.url()),
  );
  await page.goto(`${strict.url}index.html#p=${hardA}`);
  await assertWorks(page);
  await press(page, "Export");
  assert.ok((await downloadBy(page, "Save PNG")).bytes.length > 10_000);
  await page.goto(`${strict.url}lessons/2-ac3.html`);
  await ready(page);
  assert.deepEqual(strays, []);
});

test("the single file works alone from file://, and so does the site's folder", async (t) => {
  const folder = temporaryFolder(t);
  copyFileSync(built("site", "cuckoo-sudoku.html"), join(folder, "alone.html"));
  const page = await newPage(t, { offline: true });
  for (const file of [join(folder, "alone.html"), built("site", "index.html")]) {
    await page.goto(`${pathToFileURL(file)}#p=${hardA}`);
    await assertWorks(page);
    await call(page, "seek", 3);
    await eventually(() => page.url().includes("step=3"));
  }
  await page.goto(`${pathToFileURL(join(folder, "alone.html"))}#experiment=`);
  await page.getByRole("button", { name: /^Run: Table 1/ }).click();
  await eventually(() => page.getByRole("progressbar").evaluate((bar) => bar.value > 0));
});

test("the element downloads at most 700 KB gzipped, solver included", async (t) => {
  const fresh = await anotherSite(t);
  const page = await newPage(t);
  await page.goto(hostPage(ELEMENT, { on: fresh }));
  await ready(page);
  const bytes = fresh.requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  t.diagnostic(`${bytes} bytes gzipped`);
  assert.ok(fresh.requests.some(({ name }) => name === "solver.wasm"));
  assert.ok(bytes <= 700_000, `${bytes} bytes`);
});

test("the reader is downloaded only for a text that needs it, and a line reads the same without it", async (t) => {
  const fresh = await anotherSite(t);
  const page = await newPage(t);
  await page.goto(
    hostPage('<cuckoo-sudoku view="figure" style="width: 200px"></cuckoo-sudoku>', { on: fresh }),
  );
  const opened = (text) =>
    page.locator("cuckoo-sudoku").evaluate(async (element, puzzle) => {
      element.puzzle = puzzle;
      await element.seek(0);
      return element.state.puzzle;
    }, text);
  const hasReader = () => fresh.requests.some(({ name }) => name === "reader.wasm");
  const lines = [hardA, "14........2.2..1", "1".padEnd(36, "."), "8".padStart(64, ".")];
  const texts = [...lines, ...lines.map((line) => line.replaceAll(".", "0"))];
  for (const [at, text] of texts.entries()) assert.equal(await opened(text), lines[at % 4]);
  assert.ok(!hasReader());
  for (const [at, text] of texts.entries()) assert.equal(await opened(`# a comment\n${text}`), lines[at % 4]);
  assert.ok(hasReader());
});

test("the API downloads no interface code", async (t) => {
  const fresh = await anotherSite(t);
  const page = await newPage(t);
  await page.goto(hostPage("", { on: fresh, script: "api.js" }));
  const { solution } = await page.evaluate(
    async (line) => (await (await import("./api.js")).createSolver()).solve(line),
    hardA,
  );
  assertSolves(solution, hardA);
  assert.deepEqual(
    fresh.requests
      .slice(1)
      .map(({ name }) => name)
      .sort(),
    ["api.js", "reader.wasm", "solver-worker.js", "solver.wasm"],
  );
});
