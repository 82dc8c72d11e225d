import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { built, paperPuzzles } from "../support/files.js";
import { followLink, LINK_FIXTURE } from "../support/link-fixture.js";
import { probe, SCRIPT_RUNS } from "../support/scripts.js";
import { assertSolves } from "../support/sudoku.js";
import { eventually } from "./eventually.js";
import { assertSealed, BLANK_PAGE, runInElement, STOPS } from "./sandbox.js";
import { serveSite } from "./server.js";
import { KEYS, launchWebKit, withoutWebKit } from "./webkit.js";

const hardA = paperPuzzles["Hard a"];

describe("WebKit", { skip: withoutWebKit }, () => {
  let page, site, host;
  before(async () => {
    [page, site, host] = await Promise.all([launchWebKit(), serveSite(), serveSite()]);
    host.pages.set("paste.html", "<!doctype html><textarea></textarea>");
  });
  after(() => Promise.all([page, site, host].map((each) => each?.close())));

  const state = () => page.evaluate(() => document.querySelector("cuckoo-sudoku").state);

  async function open(address) {
    await page.goto(address);
    await page.evaluate(async () => {
      await customElements.whenDefined("cuckoo-sudoku");
      await document.querySelector("cuckoo-sudoku").ready;
    });
  }

  /** Runs in the page: the middle of the control whose name starts so, in the open dialog if there is one. */
  function centreOf(name) {
    const root = document.querySelector("cuckoo-sudoku").shadowRoot;
    const controls = (root.querySelector("dialog[open]") ?? root).querySelectorAll("button, [role=gridcell]");
    const control = [...controls].find((each) => (each.ariaLabel ?? each.textContent).startsWith(name));
    control?.scrollIntoView({ block: "nearest" });
    const box = control?.getBoundingClientRect();
    return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  const untilControl = (name) => eventually(() => page.evaluate(centreOf, name));
  const click = async (name) => page.click(await untilControl(name));

  const untilText = (pattern) =>
    eventually(
      () => page.evaluate(() => document.querySelector("cuckoo-sudoku").shadowRoot.textContent),
      (text) => pattern.test(text),
    );

  /** What a person gets by pasting into another page. */
  async function pasted() {
    await page.goto(`${host.url}paste.html`);
    await page.click({ x: 30, y: 20 });
    await page.press(KEYS.control, "v");
    return eventually(() => page.evaluate(() => document.querySelector("textarea").value));
  }

  async function solveByClick() {
    await click("Solve");
    assertSolves((await eventually(state, ({ status }) => status === "solved")).solution, hardA);
  }

  test("the app starts, draws the givens, and solves", async () => {
    await open(`${site.url}index.html#p=${hardA}&panels=grid`);
    const shadesIn = ({ x, y }) => {
      const canvas = document.querySelector("cuckoo-sudoku").shadowRoot.querySelector("canvas");
      const box = canvas.getBoundingClientRect();
      const { data } = canvas.getContext("2d").getImageData(x - box.x - 15, y - box.y - 15, 30, 30);
      const greens = data.filter((_, index) => index % 4 === 1);
      return Math.max(...greens) - Math.min(...greens);
    };
    const given = await untilControl(`r1c${hardA.search(/\d/) + 1},`);
    await eventually(
      () => page.evaluate(shadesIn, given),
      (contrast) => contrast > 150,
    );
    await solveByClick();
  });

  test("stored links open on the same run", async () => {
    const sample = LINK_FIXTURE.filter((_, index) => index % 10 === 0);
    assert.ok(sample.length > 3);
    await open(`${site.url}index.html`);
    for (const { link, ...expected } of sample) {
      assert.deepEqual(await page.evaluate(followLink, link), expected, link);
    }
  });

  test("the pointer chooses a cell, and keys move on from it and edit", async () => {
    await open(`${site.url}index.html#p=${".".repeat(16)}`);
    await click("Edit");
    await untilControl("New puzzle");
    await click("r2c2,");
    await page.press(KEYS.right);
    await page.press("3");
    await eventually(state, ({ puzzle }) => puzzle === "......3.........");
  });

  test("Copy link copies a link that opens on that state", async () => {
    await open(`${site.url}index.html#p=${hardA}&seed=7&step=20`);
    const copied = await state();
    await click("Copy link");
    await untilText(/Link copied/);
    await open(await pasted());
    assert.deepEqual(await state(), copied);
  });

  test("Embed copies a snippet that works on another origin, where the host keeps its keys", async () => {
    await open(`${site.url}index.html#p=${hardA}&seed=8&step=5`);
    const copied = await state();
    await click("Embed");
    await untilText(/Copied\./);
    host.pages.set("snippet.html", `<!doctype html><input>${await pasted()}`);
    await open(`${host.url}snippet.html`);
    assert.deepEqual(await state(), copied);
    await solveByClick();
    await page.evaluate(() => document.querySelector("input").focus());
    for (const key of ["a", " ", "b", KEYS.backspace]) await page.press(key);
    assert.equal(await page.evaluate(() => document.querySelector("input").value), "a ");
  });

  test("the lab's Copy link copies a link that opens that experiment", async () => {
    const experiment = {
      version: 1,
      title: "Shared from WebKit",
      puzzles: "Easy a",
      methods: "cuckoo",
      runs: 2,
    };
    const packed = deflateSync(JSON.stringify(experiment)).toString("base64url");
    await open(`${site.url}index.html#experiment=1.${packed}`);
    await untilText(/Shared from WebKit/);
    await click("Copy link");
    await untilText(/Link copied/);
    await open(await pasted());
    await untilText(/Shared from WebKit/);
  });

  test("a script makes its pinned run, and is stopped at its line", async () => {
    site.pages.set("blank.html", BLANK_PAGE);
    await page.goto(`${site.url}blank.html`);
    for (const { source, run } of SCRIPT_RUNS)
      assert.deepEqual(await page.evaluate(runInElement, source), run);
    for (const [step, message] of STOPS)
      assert.match((await page.evaluate(runInElement, probe({ step }))).fault, message);
  });

  test("the sandbox has neither network nor storage", (t) =>
    assertSealed(t, (address, ...call) => page.goto(address).then(() => page.evaluate(...call))));

  test("the single file solves from disk", async () => {
    await open(`${pathToFileURL(built("site", "cuckoo-sudoku.html"))}#p=${hardA}`);
    await solveByClick();
  });
});
