import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, newPage } from "./harness.js";
import { exported, giveFile, openLab, packed, press, reopen, runToEnd, untilAlert } from "./lab.js";

const puzzles = ["Medium a", "Medium b", "Medium c", "Hard a", "Hard b", "Hard c"];
const STUDY = {
  version: 1,
  puzzles,
  methods: ["cuckoo", "tabu", "annealing"],
  runs: 3,
  budget: { evaluations: 20_000 },
};
const THEIRS = [
  "puzzle,method,solved,evaluations",
  ...puzzles.map((name, at) => `${name},<i>theirs</i>,1,${at + 1}`),
].join("\n");

test("a study leads with a summary that fits the screen, and takes runs from CSV", async (t) => {
  const page = await openLab(t, packed(STUDY), { viewport: { width: 1280, height: 900 } });
  await runToEnd(page);
  await page.getByRole("table", { name: "Pair by pair", exact: true }).waitFor();
  assert.equal(await page.locator(".lab .figures svg").count(), 2);
  assert.ok(await page.locator(".dialog-body").evaluate((body) => body.scrollHeight <= body.clientHeight));
  await assertAccessible(page);

  await giveFile(page, "theirs.csv", `${THEIRS}\nHard z,x,1,1`);
  await untilAlert(page, /^theirs\.csv: Line 8: the experiment has no puzzle "Hard z"/);
  await giveFile(page, "theirs.csv", THEIRS);
  const lead = page.getByText(/^<i>theirs<\/i> ranks first/);
  await lead.waitFor();
  await reopen(page, packed(STUDY));
  await lead.waitFor();
  assert.equal((await exported(page, "pairs.csv")).trim().split("\n").length, 1 + 6);
  await press(page, "Remove theirs.csv");
  await page.getByText(/^(cuckoo|tabu) \(ac3\) ranks first/).waitFor();
});

test("the summary prints on one page, even with many variants", async (t) => {
  const methods = { method: "cuckoo", parameters: { nests: [2, 3, 4, 5, 6, 7, 8], abandon: [0.1, 0.3] } };
  const page = await openLab(t, packed({ ...STUDY, methods, runs: 1 }));
  await runToEnd(page);
  const sheet = await newPage(t);
  await sheet.setContent(await exported(page, "summary.html", "utf8"));
  assert.equal(await sheet.locator("svg").count(), 2);
  for (const format of ["A4", "Letter"])
    assert.equal(
      (await sheet.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length,
      1,
      format,
    );
});
