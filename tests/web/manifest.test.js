// The custom-elements manifest, against its schema and the element itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
import { built, root } from "../support/files.js";

const read = (path) => readFileSync(path, "utf8");
const manifest = JSON.parse(
  read(built("package", JSON.parse(read(built("package", "package.json"))).customElements)),
);
const [{ path, declarations }] = manifest.modules;
const [{ attributes, members, events, cssProperties }] = declarations;
const { CuckooSudokuElement } = await import(pathToFileURL(built("package", path)));
const names = (items) => items.map(({ name }) => name).sort();

test("it is valid, and describes everything that it lists", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(read(`${root}node_modules/custom-elements-manifest/schema.json`)),
  );
  assert.ok(validate(manifest), JSON.stringify(validate.errors));
  const all = [...attributes, ...members, ...events, ...cssProperties];
  assert.deepEqual(names(all.filter(({ description }) => !description)), []);
});

test("it lists the element's attributes and members, and no others", () => {
  assert.deepEqual(names(attributes), CuckooSudokuElement.observedAttributes.toSorted());
  const own = Object.getOwnPropertyNames(CuckooSudokuElement.prototype);
  const offered = own.filter((name) => !/^constructor$|Callback$|EventListener$|-/.test(name));
  assert.deepEqual([...new Set(names(members))], offered.sort());
  assert.deepEqual(names(events), ["complete", "entry", "error", "finish", "progress", "ready", "select"]);
});

test("each property is declared with the type that reading it gives", () => {
  const declared = read(built("package/types/element/element.d.ts"));
  const types = {
    boolean: "boolean",
    object: "string | null",
    function: "(count?: number) => Promise<void>",
  };
  for (const { fieldName } of attributes) {
    const given = Reflect.get(CuckooSudokuElement.prototype, fieldName, { getAttribute: () => null });
    assert.ok(declared.includes(`get ${fieldName}(): ${types[typeof given]};`), fieldName);
  }
});

test("it has a CSS property for each colour of the palette, and for the typeface", () => {
  const [, palette] = /kLightPalette\{([^}]+)/.exec(read(`${root}core/base/palette.hpp`));
  const colours = palette
    .match(/(?<=\.)\w+/g)
    .map((name) => name.replace("page", "background").replace("_", "-"));
  assert.deepEqual(names(cssProperties), [...colours, "font"].map((name) => `--cuckoo-${name}`).sort());
});

test("the names that an attribute's type allows are those of the C++", () => {
  const generated = read(built("wasm/types/ui.ts"));
  const quoted = (text) => text.match(/"[a-z-]+"/g).sort();
  const enums = {
    view: "ViewKind",
    panels: "Panel",
    controls: "Control",
    grain: "Grain",
    operator: "EventKind",
    theme: "Theme",
  };
  for (const [attribute, name] of Object.entries(enums)) {
    const [, allowed] = new RegExp(`export const ${name} = (.*)`).exec(generated);
    assert.deepEqual(quoted(attributes.find((each) => each.name === attribute).type.text), quoted(allowed));
  }
});
