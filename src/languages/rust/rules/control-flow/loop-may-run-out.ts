import type { Rule } from "../../../rules/rule.ts";
import { resultsOf } from "../../lookups/block-values.ts";
import { nodesAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A `for` or `while` may end without returning",
  text: "The compiler assumes that a `for` or a `while` can finish, even `while true`, and it then gives `()`. A function that must return a value can't end in one.",
  link: "https://doc.rust-lang.org/reference/expressions/loop-expr.html",
  terms: ["while true", "diverg"],
  error: {
    codes: ["E0308"],
    message: /found `\(\)`/,
    where: (root, fault) =>
      nodesAt(root, fault, "function_item")
        .flatMap(resultsOf)
        .some(
          (result) =>
            ["for_expression", "while_expression"].includes(result.type) &&
            result.startPosition.row + 1 === fault.line &&
            result.descendantsOfType("return_expression").length > 0,
        ),
  },
  example: "fn first() -> u8 {\nwhile true { return 1; }\n}",
};
