// What the lab's tests share.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { paperPuzzles } from "../support/files.js";
import { newPage, ready, site } from "./harness.js";

export const SMALL = {
  version: 1,
  title: "<img src=x> & co",
  puzzles: ["Easy a", { name: "<b>Mine</b>", puzzle: paperPuzzles["Medium a"] }],
  methods: ["cuckoo", { method: "cuckoo-literal", untilSolved: 5 }],
  runs: 6,
  budget: { evaluations: 5000 },
};
// Two seconds' work for two workers, on any machine.
export const LONG = {
  version: 1,
  puzzles: "Hard a",
  methods: "cuckoo-literal",
  filters: "none",
  runs: 40,
  budget: { seconds: 0.1 },
};

export const packed = (spec) => `1.${deflateSync(JSON.stringify(spec)).toString("base64url")}`;
export const buttonNamed = (page, name) =>
  page.getByRole("dialog").getByRole("button", { name, exact: true });
export const press = (page, name) => buttonNamed(page, name).click();
export const untilStatus = (page, name) =>
  page.getByRole("status").getByText(name, { exact: true }).waitFor();
export const untilAlert = (page, text) =>
  page.getByRole("dialog").getByRole("alert").getByText(text).waitFor();
export const runsDone = (page) => page.getByRole("progressbar").evaluate((bar) => bar.value);

export async function openLab(t, link = "", { prepare, on = site, ...options } = {}) {
  const page = await newPage(t, options);
  if (prepare) await page.addInitScript(prepare);
  await page.goto(`${on.url}index.html#experiment=${link}`);
  await ready(page);
  return page;
}

export async function runToEnd(page, verb = "Run") {
  await press(page, verb);
  await untilStatus(page, "Finished");
}

export async function exported(page, file, encoding = "latin1") {
  await press(page, "Export");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText(file, { exact: true }).click(),
  ]);
  assert.equal(download.suggestedFilename(), file);
  return readFileSync(await download.path(), encoding);
}

export const exportedRuns = async (page) => JSON.parse(await exported(page, "results.json")).runs;

/** The experiment file beside the form. */
export const specOf = async (page) => JSON.parse(await page.getByLabel("The experiment file").inputValue());

/** The lab's first screen after a reload, or in another tab. */
export async function reopen(page, link = "") {
  await page.goto("about:blank");
  await page.goto(`${site.url}index.html#experiment=${link}`);
  await ready(page);
  return page;
}

export const otherTab = async (page, link) => reopen(await page.context().newPage(), link);

export const giveFile = (page, name, text) =>
  page
    .locator(".lab input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
