// Turns a script, which is a module, into a function for the sandbox to call. Every line keeps its number.
import type { AnyNode, Node, Program } from "acorn";
import { full } from "acorn-walk";
import MagicString from "magic-string";
import { parseScript } from "../parse.ts";
import { ScriptError, scriptError } from "../script-error.ts";

const LONGEST_SCRIPT = 40_000;
const ONLY_IMPORT =
  'In a browser, a script can import only this: import { defineMethod } from "cuckoo-sudoku"';

/** Matches the functions and constructors that can make a large array or string in one call. */
const ALLOCATORS =
  /^(\w+\d\w*)?Array(Buffer)?$|\.(concat|from|flat|flatMap|join|map|padEnd|padStart|repeat|slice|split|toSorted)$/;

export interface Compiled {
  source: string;
  /** A classic script that passes a ScriptFunction (load.ts) to `$register`. */
  code: string;
}

const refusal = (node: Node, sentence: string) =>
  scriptError("The script", node.loc!.start.line, new Error(sentence));

const nameOf = (node: AnyNode): unknown => ("name" in node ? node.name : "value" in node && node.value);

/** Keeps the line breaks of the replaced text, so that later lines keep their numbers. */
function replace(code: MagicString, start: number, end: number, text: string): void {
  code.update(start, end, text + code.original.slice(start, end).replace(/[^\r\n]/g, ""));
}

/** Rewrites the imports and exports. Returns what must come before the script, and what its default export is. */
function unwrapModule(program: Program, code: MagicString): { imports: string; exported: string } {
  let imports = "";
  let exported = "undefined";
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      if (node.source.value !== "cuckoo-sudoku") throw refusal(node, ONLY_IMPORT);
      for (const specifier of node.specifiers) {
        const isNamed = specifier.type === "ImportSpecifier" && nameOf(specifier.imported) === "defineMethod";
        if (!isNamed && specifier.type !== "ImportNamespaceSpecifier") throw refusal(node, ONLY_IMPORT);
        imports += `const ${specifier.local.name} = $package${isNamed ? ".defineMethod" : ""};`;
      }
      replace(code, node.start, node.end, ";");
    } else if (node.type === "ExportDefaultDeclaration") {
      const keywords = /^export[^]*?default/.exec(code.original.slice(node.start))![0];
      replace(code, node.start, node.start + keywords.length, `const ${(exported = "$default")} =`);
    } else if (
      node.type === "ExportAllDeclaration" ||
      (node.type === "ExportNamedDeclaration" && node.source)
    ) {
      throw refusal(node, ONLY_IMPORT);
    } else if (node.type === "ExportNamedDeclaration") {
      const renamed = node.specifiers.find((specifier) => nameOf(specifier.exported) === "default");
      if (renamed) exported = String(nameOf(renamed.local));
      replace(code, node.start, node.declaration?.start ?? node.end, ";");
    }
  }
  return { imports, exported };
}

/** Lets the guard see each turn of a loop, and each array or string that might be large. */
function addGuards(program: Program, code: MagicString): void {
  // The walk visits inner nodes first. With prependRight and appendLeft, an outer node's text then encloses
  // that of an inner one.
  const surround = ({ start, end }: Node, before: string, after: string) =>
    code.prependRight(start, before).appendLeft(end, after);
  const measure = (node: Node) => surround(node, " $guard.made(", ")");
  full(program, (node) => {
    if (node.type === "ImportExpression" || (node.type === "MetaProperty" && node.meta.name === "import"))
      throw refusal(node, ONLY_IMPORT);
    if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await))
      throw refusal(node, "A script cannot await anything");
    if (/^(For|While|DoWhile).*Statement$/.test(node.type) && "body" in node)
      surround(node.body as Node, "{$guard.turn();", "}");
    if (node.type === "ArrayExpression" && node.elements.some((item) => item?.type === "SpreadElement"))
      measure(node);
    if (node.type !== "NewExpression" && node.type !== "CallExpression") return;
    const callee = code.original.slice(node.callee.start, node.callee.end);
    // A call in an optional chain is left alone: wrapped, it would no longer skip the rest of the chain.
    if (ALLOCATORS.test(callee) && !callee.includes("?.")) measure(node);
    const [first] = node.arguments;
    if (callee === "Array.from" && first?.type === "ObjectExpression") measure(first);
  });
}

function topLevelVariables(program: Program): string[] {
  return program.body
    .map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
    .flatMap((node) => (node?.type === "VariableDeclaration" ? node.declarations : []))
    .flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));
}

/** Throws a ScriptError that names the line. */
export function compile(source: string): Compiled {
  if (source.length > LONGEST_SCRIPT)
    throw new ScriptError(
      `In a browser, a script may have ${LONGEST_SCRIPT.toLocaleString("en")} characters.`,
    );
  const program = parseScript(source, "The script");
  const code = new MagicString(source.replace(/^#!/, "//"));
  const { imports, exported } = unwrapModule(program, code);
  addGuards(program, code);
  const result = `{ exported: ${exported}, variables: () => [${topLevelVariables(program).join()}] }`;
  const body = `"use strict";${imports}${code.toString()}\n;return ${result};`;
  return { source, code: `$register(function ($package, $guard) {${body}});` };
}
