// Pasting a snippet where an author would: in a page on another origin with no special header, and in a file.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { clipboardOf, press } from "./actions.js";
import { newPage, ready, SMALL, stateOf } from "./harness.js";
import { serveSite } from "./server.js";

export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "cuckoo-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function anotherSite(t, options) {
  const other = await serveSite(options);
  t.after(() => other.close());
  return other;
}

/** Goes to an address, and waits for its first element. */
export async function visit(page, address) {
  await page.goto(address);
  await page.locator("cuckoo-sudoku:defined").first().waitFor();
  await ready(page);
}

/** What Embed copies, and the frame if it offers one. The page needs CLIPBOARD. */
export async function embed(page) {
  await press(page, "Embed");
  await page.getByText("Copied.", { exact: true }).waitFor();
  const [frame = ""] = await page
    .getByRole("textbox", { name: "Frame" })
    .evaluateAll((all) => all.map(({ value }) => value));
  return { snippet: await clipboardOf(page), frame };
}

export async function copyLink(scope, page = scope) {
  await press(scope, "Copy link");
  await scope.getByText("Link copied.").waitFor();
  return clipboardOf(page);
}

/** The addresses of a web page and of a file that hold this HTML. Neither is in UTF-8. */
export async function pagesWith(t, html) {
  const folder = temporaryFolder(t);
  const file = join(folder, "article.html");
  writeFileSync(
    file,
    `<!doctype html><meta charset="windows-1252"><style>iframe, cuckoo-sudoku { height: 180px }</style>${html}`,
  );
  const host = await anotherSite(t, { folder, headers: { "content-type": "text/html" } });
  return { web: `${host.url}article.html`, disk: pathToFileURL(file).href };
}

/** Asserts that the snippet and the frame open on this state in both places. Returns the page, at the last. */
export async function assertPastes(t, { snippet, frame }, state) {
  const page = await newPage(t, SMALL);
  for (const address of Object.values(await pagesWith(t, snippet + (frame ?? "")))) {
    await page.goto(address);
    for (const place of frame ? [page, page.frameLocator("iframe")] : [page]) {
      await place.locator("cuckoo-sudoku:defined").waitFor();
      await ready(place);
      assert.deepEqual(await stateOf(place), state, address);
      assert.equal(await place.locator(".notice").count(), 0);
    }
  }
  return page;
}
