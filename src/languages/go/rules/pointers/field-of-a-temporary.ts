import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { assignedIn } from "../../names.ts";

function isFieldOfTemporary(root: SyntaxNode, { line }: Fault): boolean {
  const temporaries = ["call_expression", "type_assertion_expression", "composite_literal"];
  return assignedIn(root).some(
    (place) =>
      isOnLine(place, line) &&
      place.type === "selector_expression" &&
      temporaries.includes(field(place, "operand")?.type ?? ""),
  );
}

export const rule: Rule = {
  title: "A temporary's field can't be assigned",
  text: "A struct that comes from a call, an assertion or a literal is a temporary value with no address, so its fields can't be assigned. Store it in a variable, or work with a pointer.",
  link: "https://go.dev/ref/spec#Assignment_statements",
  terms: ["addressab", "cannot assign"],
  error: { codes: ["UnassignableOperand"], where: isFieldOfTemporary },
  example: "type box struct{ n int }\nvar held any = box{}\nheld.(box).n = 1",
};
