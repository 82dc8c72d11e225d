// convert --to svg. What a picture shows is tested in tests/core/picture.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import markdown from "markdown-it";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { built, paperPuzzles } from "../support/files.js";

const { "Hard a": hardA, "Hard b": hardB } = paperPuzzles;

const convert = (input, ...flags) =>
  spawnSync(built("native", "cuckoo-sudoku"), ["convert", "-", ...flags], { input, encoding: "utf8" });
const draw = (input, ...flags) => convert(input, "--to", "svg", ...flags);
const texts = (svg) => svg.match(/<text/g).length;

test("it draws the givens, and a filter adds every value of each open cell, kept or struck", () => {
  const { status, stdout, stderr } = draw(hardA);
  assert.deepEqual([status, stderr, texts(stdout)], [0, "", 22]);
  assert.equal(texts(draw(hardA, "--filter", "ac3").stdout), 22 + 59 * 9);
  assert.equal(draw(hardA, "--domains").stdout, draw(hardA, "--filter", "ac3").stdout);
  assert.equal(texts(draw(hardA, "--step", "5", "--domains=0").stdout), 81);
  assert.equal(texts(draw(hardA, "--step", "5", "--domains=0", "--unit-costs").stdout), 81 + 27);
});

test("a link, even inside a sentence, draws the moment that the same flags do", () => {
  const byFlags = draw(
    hardA,
    ..."--seed 7 --set nests=12 --set abandon=0.3 --step 5 --nest 2 --theme dark".split(" "),
  );
  const link = `https://example.org/index.html#v=1&p=${hardA}&method=cuckoo&seed=7&nests=12&abandon=0.3&step=5&nest=2&theme=dark&end`;
  assert.match(byFlags.stdout, /The grid shows nest 3, at cost \d+/);
  for (const text of [link, `See [this](${link}).`]) assert.equal(draw(text).stdout, byFlags.stdout);
  assert.equal(draw(convert(hardA, "--to", "link").stdout).stdout, draw(hardA).stdout);
});

test("each puzzle gets a picture, and one that cannot be drawn is reported and left out", () => {
  const { status, stdout, stderr } = draw(
    [hardA, "1.34..2.........", hardB].join("\n"),
    "--highlight",
    "r9c9",
  );
  assert.equal(status, 2);
  assert.equal(stdout, [hardA, hardB].map((each) => draw(each, "--highlight", "r9c9").stdout).join("\n"));
  assert.match(
    stderr,
    /^Line 2: .*highlight .* from 1 to 4, not "r9c9"\.\nLine 3: Each puzzle is an <svg> of its own/,
  );
});

test("a picture's flag is refused with a text format, and a wrong format lists svg", () => {
  const { status, stdout, stderr } = convert(hardA, "--to", "line", "--step", "3");
  assert.deepEqual([status, stdout, stderr], [2, "", "--step is only for --to svg.\n"]);
  assert.match(convert(hardA, "--to", "png").stderr, /json, link, fpuzzles, fpuzzles-link, svg\.\n$/);
});

test("a picture passes through Markdown and a Vue template, whatever its title", async () => {
  const svg = draw(hardA, "--revision", "3", "--title", "{{ 1 + 1 }} *a* <b>").stdout;
  assert.equal(
    markdown({ html: true }).render(`Before\n\n${svg}\nAfter`),
    `<p>Before</p>\n${svg}<p>After</p>\n`,
  );
  const rendered = await renderToString(createSSRApp({ template: svg }));
  assert.ok(rendered.includes("<title>{{ 1 + 1 }} *a* &lt;b&gt;</title>"));
  assert.equal(texts(rendered), texts(svg));
});
