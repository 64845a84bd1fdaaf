import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { whereTypes } from "../../lookups/mismatches.ts";
import { isSameType, shapeOf, spelledOut } from "../../lookups/type-definitions.ts";

function isNamedPointerPair(root: SyntaxNode, has: string, wants: string): boolean {
  if (![has, wants].every((type) => shapeOf(root, type) === "pointer")) return false;
  const [one, other] = [has, wants].map((type) => spelledOut(root, spelledOut(root, type).slice(1)));
  return isSameType(one, other) && !(has.startsWith("*") && wants.startsWith("*"));
}

export const rule: Rule = {
  title: "A named pointer type converts only in steps",
  text: "`*A` converts to `*B` when `A` and `B` share an underlying type, but only if neither pointer type has a name. With a named one, such as `type P *B`, go through the unnamed types: `P((*B)(p))`.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["named pointer", "base type", "indirectly conver"],
  error: { codes: ["InvalidConversion"], where: whereTypes(isNamedPointerPair) },
  example: "type level int\ntype handle *level\np := new(int)\nfmt.Println(handle(p))",
};
