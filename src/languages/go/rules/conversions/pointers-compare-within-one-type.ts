import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { whereTypes } from "../../lookups/mismatches.ts";
import { isSameType, spelledOut } from "../../lookups/type-definitions.ts";

function leadToDifferentTypes(root: SyntaxNode, has: string, wants: string): boolean {
  const [one, other] = [has, wants].map((type) => /^(\*|chan )(.+)/.exec(spelledOut(root, type)));
  return !!one && one[1] === other?.[1] && !isSameType(one[2], other?.[2]);
}

export const rule: Rule = {
  title: "Pointers or channels compare only if one is assignable to the other",
  text: "`==` needs one operand to be assignable to the other's type. Pointers to different types are not, however alike those are, and nor are channels of different types of element. That holds even if both are nil.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["pointer comparison", "compare pointers", "comparing pointers"],
  error: { codes: ["MismatchedTypes"], message: / [=!]= /, where: whereTypes(leadToDifferentTypes) },
  example: "var p *int\nvar q *bool\nfmt.Println(p == q)",
};
