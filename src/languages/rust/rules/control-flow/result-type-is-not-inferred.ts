import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { resultsOf } from "../../lookups/block-values.ts";
import { nodesAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A function with no `->` returns `()`",
  text: "A function's result type is never inferred. With no `->` it is `()`, so the body can't return or end in a value of another type.",
  link: "https://doc.rust-lang.org/reference/items/functions.html",
  terms: ["return type", "semicolon", "unit"],
  error: {
    codes: ["E0308"],
    message: /mismatched types\n\texpected `\(\)`, found/,
    where(root, fault): boolean {
      // A snippet that ends in a value was given its `main` by us.
      const fn = nodesAt(root, fault, "function_item").at(-1);
      if (!fn || field(fn, "return_type") || field(fn, "name")?.text === "main") return false;
      return resultsOf(fn).some((result) => result.startPosition.row + 1 === fault.line);
    },
  },
  example: "fn twice(n: u8) { n * 2 }",
};
