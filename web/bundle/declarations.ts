// The package's type declarations.
import { execFileSync } from "node:child_process";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { ElementDescription } from "./element-description.ts";

/**
 * Adds a getter and a setter for each attribute to the element's declaration. The class gets those properties
 * at run time, so tsc does not see them. A setter accepts several types, but a getter gives the attribute's
 * text, or the method if there is one of that name.
 */
function withProperties(declaration: string, { attributes, methods }: ElementDescription): string {
  let text = declaration;
  const accessors = attributes.map(({ name, description, isFlag }) => {
    let read = isFlag ? "boolean" : "string | null";
    const method = methods.find((each) => each.name === name);
    if (method) {
      const [whole, parameters, result] = new RegExp(
        `(?:/\\*\\*[^/]*\\*/\\s*)? ${name}(\\(.*\\)): (.*);`,
      ).exec(text)!;
      text = text.replace(whole, "");
      read = `${parameters} => ${result}`;
    }
    return `    /** ${method ? `As a method: ${method.description} As a property to set: ` : ""}${description} */
    get ${name}(): ${read};
    set ${name}(value: CuckooSudokuProperties["${name}"] | null | undefined);\n`;
  });
  const opened = text.replace(
    /^export declare class CuckooSudokuElement .*\n/m,
    (line) => line + accessors.join(""),
  );
  return `import type { CuckooSudokuProperties } from "./members.ts";\n${opened}`;
}

/** Writes the declarations of the two entries, and of whatever those import. */
export async function writeDeclarations(folder: string, element: ElementDescription): Promise<void> {
  const all = `${folder}-of-all`;
  const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"];
  execFileSync("node_modules/.bin/tsc", [...emit, "--rootDir", ".", "--outDir", all], { stdio: "inherit" });
  const wanted = new Set(["api/index", "element/index"]);
  for (const name of wanted) {
    const emitted = await readFile(`${all}/web/${name}.d.ts`, "utf8");
    const text = name === "element/element" ? withProperties(emitted, element) : emitted;
    for (const [, path] of text.matchAll(/"(\.[^"]+)\.ts"/g)) wanted.add(join(dirname(name), path!));
    await mkdir(dirname(`${folder}/${name}`), { recursive: true });
    await writeFile(`${folder}/${name}.d.ts`, text);
  }
  await rm(all, { recursive: true });
}
