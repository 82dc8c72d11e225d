// The editor's reference and completions, read from the types that a script is written against.
import ts from "typescript";
import { describe, statementsOf } from "./element-description.ts";

export async function scriptReference() {
  const interfaces = (await statementsOf("web/script/types.ts")).filter(ts.isInterfaceDeclaration);
  const membersOf = (owner: string) =>
    interfaces
      .find(({ name }) => name.text === owner)!
      .members.map((member) => {
        const { name, description } = describe(member);
        const parameters =
          ts.isMethodSignature(member) && member.parameters.map((each) => each.name.getText());
        return { name, call: parameters ? `${name}(${parameters.join(", ")})` : name, description };
      });
  return { search: membersOf("Search"), egg: membersOf("Egg") };
}
