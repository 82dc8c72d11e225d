// The custom-elements manifest, from which editors, linters and catalogues learn of the element.
import type * as Manifest from "custom-elements-manifest";
import { type Described, type ElementDescription, kebabCase } from "./element-description.ts";

const TAG = "cuckoo-sudoku";
const CLASS = { name: "CuckooSudokuElement", module: "cuckoo-sudoku.js" };

const entry = ({ name, description, type, default: fallback }: Described) => ({
  name,
  ...(description && { description }),
  // A parameter with no type of its own has that of its default.
  type: { text: type || typeof JSON.parse(fallback!) },
  ...(fallback && { default: fallback }),
});

export function manifestOf(element: ElementDescription): Manifest.Package {
  const declaration: Manifest.CustomElementDeclaration = {
    kind: "class",
    name: CLASS.name,
    description: element.summary,
    superclass: { name: "HTMLElement", package: "global:" },
    customElement: true,
    tagName: TAG,
    attributes: element.attributes.map((each) => ({
      ...entry(each),
      name: kebabCase(each.name),
      fieldName: each.name,
    })),
    members: [
      ...element.attributes.map((each) => ({
        kind: "field" as const,
        ...entry(each),
        attribute: kebabCase(each.name),
        reflects: true,
      })),
      ...element.fields.map((each) => ({ kind: "field" as const, ...entry(each), readonly: true })),
      ...element.methods.map(({ name, description, type, parameters }) => ({
        kind: "method" as const,
        name,
        description,
        parameters: parameters.map((each) => ({ ...entry(each), optional: Boolean(each.default) })),
        return: { type: { text: type } },
      })),
    ],
    events: element.events.map(entry),
    slots: [{ name: "", description: "A picture to show where the element cannot run, such as in a feed." }],
    cssProperties: element.cssProperties,
  };
  const exports: Manifest.Export[] = [
    { kind: "js", name: CLASS.name, declaration: CLASS },
    { kind: "custom-element-definition", name: TAG, declaration: CLASS },
  ];
  return {
    schemaVersion: "2.1.0",
    readme: "README.md",
    modules: [{ kind: "javascript-module", path: CLASS.module, declarations: [declaration], exports }],
  };
}
