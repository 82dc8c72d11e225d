// Reads what the element offers from its sources, so that the manifest and the declarations cannot drift from them.
import { readFile } from "node:fs/promises";
import ts from "typescript";

export interface Described {
  name: string;
  description: string;
  /** As TypeScript. For a method it is the result's, and for an event the event's own. */
  type: string;
  default?: string;
}

export interface ElementDescription {
  summary: string;
  /** Named as properties. */
  attributes: (Described & { isFlag: boolean })[];
  /** Those that can only be read. */
  fields: Described[];
  methods: (Described & { parameters: Described[] })[];
  events: Described[];
  cssProperties: Omit<Described, "type">[];
}

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

type Named = ts.NamedDeclaration & { type?: ts.TypeNode; initializer?: ts.Expression };

export function describe(node: Named): Described {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  const fallback = comment?.tags?.find((tag) => tag.tagName.text === "default");
  return {
    name: node.name!.getText(),
    description: (ts.getTextOfJSDocComment(comment?.comment) ?? "").replace(/\s+/g, " "),
    type: node.type?.getText() ?? "",
    default: ts.getTextOfJSDocComment(fallback?.comment) ?? node.initializer?.getText(),
  };
}

export async function statementsOf(path: string): Promise<ts.Statement[]> {
  return [
    ...ts.createSourceFile(path, await readFile(path, "utf8"), ts.ScriptTarget.Latest, true).statements,
  ];
}

/** Spells out the aliases in a type, since an editor that reads the manifest cannot look them up. */
function spelledOut(type: string, aliases: ts.TypeAliasDeclaration[]): string {
  return type
    .replace(/(\w+)(?:<(.+)>)?/g, (whole, name: string, argument?: string) => {
      const alias = aliases.find((each) => each.name.text === name);
      if (!alias) return whole;
      const parameter = alias.typeParameters?.[0]?.name.text;
      const body = alias.type.getText().replace(/^\|\s*/, "");
      return spelledOut(parameter ? body.replace(parameter, () => `(${argument})`) : body, aliases);
    })
    .replace(/\s+/g, " ")
    .replace(/\((\w+)\)/g, "$1");
}

/** The rows of the manual's table of `--cuckoo-*` properties. */
async function cssProperties(): Promise<ElementDescription["cssProperties"]> {
  const rows = (await readFile("docs/reference/element.md", "utf8")).matchAll(
    /^\| `(--cuckoo-[a-z-]+)` \| (.+?) \|/gm,
  );
  return Array.from(rows, ([, name, description]) => ({ name: name!, description: description! }));
}

export async function describeElement(): Promise<ElementDescription> {
  const files = ["api/types", "element/members", "element/types", "element/element"];
  const statements = (await Promise.all(files.map((name) => statementsOf(`web/${name}.ts`)))).flat();
  const aliases = statements.filter(ts.isTypeAliasDeclaration);
  const membersOf = (name: string) =>
    statements
      .filter(ts.isInterfaceDeclaration)
      .find((each) => each.name.text === name)!
      .members.map(describe);
  const element = statements.find(ts.isClassDeclaration)!;
  const offered = element.members.filter(
    ({ name }) => name && !/^#|Callback$|EventListener$/.test(name.getText()),
  );
  return {
    summary: describe(element).description,
    attributes: membersOf("CuckooSudokuProperties").map((each) => ({
      ...each,
      type: spelledOut(each.type, aliases),
      isFlag: each.type === "Flag",
    })),
    fields: offered.filter(ts.isGetAccessorDeclaration).map(describe),
    methods: offered
      .filter(ts.isMethodDeclaration)
      .map((method) => ({ ...describe(method), parameters: method.parameters.map(describe) })),
    events: membersOf("CuckooSudokuEventMap"),
    cssProperties: await cssProperties(),
  };
}
