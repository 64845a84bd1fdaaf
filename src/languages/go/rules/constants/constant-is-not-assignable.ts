import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { assignedIn, declarationOf } from "../../names.ts";

function assignsConstant(root: SyntaxNode, { line }: Fault): boolean {
  return assignedIn(root).some((place) => isOnLine(place, line) && declarationOf(place)?.node.type === "const_spec");
}

export const rule: Rule = {
  title: "A constant can't be assigned to",
  text: "A constant is a name for a value that is fixed when the program is compiled. It is not a variable, so there is nothing to assign to.",
  link: "https://go.dev/ref/spec#Assignment_statements",
  terms: ["constant", "const "],
  error: { codes: ["UnassignableOperand"], where: assignsConstant },
  example: "const size = 1\nsize = 2",
};
