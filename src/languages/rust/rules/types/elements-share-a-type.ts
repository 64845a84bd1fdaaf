import type { Rule } from "../../../rules/rule.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { nodesAt, typesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "All elements have one type",
  text: "The elements of an array or a `Vec` all have the same type. To mix types, use a tuple, an enum or trait objects.",
  link: "https://doc.rust-lang.org/reference/expressions/array-expr.html",
  terms: ["same type", "homogeneous"],
  error: {
    codes: ["E0308"],
    message: /mismatched types/,
    where(root, fault): boolean {
      const lists = nodesAt(root, fault, "array_expression", "arguments").filter(
        (list) =>
          (list.type === "array_expression" || list.previousSibling?.text === "vec!") && !list.text.includes(";"),
      );
      const types: string[] = typesIn(fault);
      return (
        types.length > 0 && lists.some((list) => types.every((type) => list.namedChildren.map(typeOf).includes(type)))
      );
    },
  },
  example: 'let mixed = vec![1, "two"];',
};
