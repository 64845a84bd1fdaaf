import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { assignedIn, declarationOf, statementOf } from "../../names.ts";

function assignsConstant(root: SyntaxNode, { line }: Fault): boolean {
  return assignedIn(root).some((place) => isOnLine(place, line) && declarationOf(place)?.node.type === "const_spec");
}

function toVariable({ line }: Fault, root: SyntaxNode): Mend | undefined {
  const place = assignedIn(root).find(
    (each) => isOnLine(each, line) && declarationOf(each)?.node.type === "const_spec",
  );
  const declaration = declarationOf(place)?.node.parent;
  if (!place || !declaration?.firstChild || declaration.namedChildCount !== 1) return undefined;
  return {
    replacements: [replace(declaration.firstChild, "var")],
    sound: `${quoted(place)} is declared with \`var\`, so it is a variable, which ${quoted(statementOf(place))} may change.`,
    broken: `${quoted(place)} is declared with \`const\`, so ${quoted(statementOf(place))} has no variable to change.`,
  };
}

export const rule: Rule = {
  title: "A constant can't be assigned to",
  text: "A constant is a name for a value that is fixed when the program is compiled. It is not a variable, so there is nothing to assign to.",
  link: "https://go.dev/ref/spec#Assignment_statements",
  terms: ["constant", "const "],
  error: { codes: ["UnassignableOperand"], where: assignsConstant },
  example: "const size = 1\nsize = 2",
  edits: [mendingEdit({ code: "const size = 1\nsize = 2\nfmt.Println(size)", becomes: "var size" }, toVariable)],
};
