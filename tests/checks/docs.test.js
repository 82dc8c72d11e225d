import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../support/files.js";

const inDocs = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const pages = [join(root, "README.md"), ...inDocs.map((name) => join(root, "docs", name))];
const proseOf = (page) => readFileSync(page, "utf8").replace(/^```.*?^```$/gms, "");

const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads to a file, and to a heading if it names one", () => {
  for (const page of pages) {
    for (const [, target] of proseOf(page).matchAll(/(?:\]\(|<img src=")(?!http)([^)"]+)/g)) {
      const [path, anchor] = target.split("#");
      const file = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)), `${page}: ${target}`);
    }
  }
});

test("the manual stays within 21,000 words", () => {
  const words = pages.flatMap((page) => readFileSync(page, "utf8").match(/\S+/g)).length;
  assert.ok(words > 1000 && words <= 21_000, `${words} words`);
});
