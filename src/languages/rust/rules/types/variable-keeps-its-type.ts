import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { nodesAt, typesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A variable keeps its type",
  text: "A variable has one type for good, even if that was inferred. `mut` lets its value change, but not its type; only a new `let` can give the name another.",
  link: "https://doc.rust-lang.org/book/ch03-01-variables-and-mutability.html#shadowing",
  terms: ["shadow", "statically typed"],
  error: {
    codes: ["E0308"],
    message: /expected (integer|floating-point number|`(&str|bool|char)`), found (integer|`(usize|&str|bool|char)`)/,
    where(root, fault): boolean {
      const [expected, found] = typesIn(fault);
      const isBlamed = (node: SyntaxNode): boolean =>
        field(node, "left")?.type === "identifier" &&
        typeOf(field(node, "left")) === expected &&
        typeOf(field(node, "right")) === found;
      return nodesAt(root, fault, "assignment_expression").some(isBlamed);
    },
  },
  example: 'let mut size = 1;\nsize = "one";',
};
