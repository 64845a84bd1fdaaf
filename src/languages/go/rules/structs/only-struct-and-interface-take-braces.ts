import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";

function followsType(root: SyntaxNode, { line }: Fault): boolean {
  return root.descendantsOfType("type").some((keyword) => isOnLine(keyword, line));
}

export const rule: Rule = {
  title: "Only struct and interface types have a body",
  text: "In a type declaration, braces come only after the keyword `struct` or `interface`, as part of that type. No other type can have fields or embed anything.",
  link: "https://go.dev/ref/spec#Type_declarations",
  terms: ["embed", "struct keyword"],
  error: {
    codes: [""],
    message: /unexpected \{( after top level declaration| in type declaration|, expected type)/,
    where: followsType,
  },
  example: "type sizes []int {\n\tint\n}",
};
