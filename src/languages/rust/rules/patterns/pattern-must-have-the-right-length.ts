import type { Rule } from "../../../rules/rule.ts";
import { nodesAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A pattern must have as many parts as the value",
  text: "A pattern for a tuple, a tuple variant or an array needs one part for each element, no more and no fewer. `_` skips one element, and `..` any number.",
  link: "https://doc.rust-lang.org/reference/patterns.html#tuple-patterns",
  terms: ["destructur", "rest pattern", "slice pattern"],
  error: {
    codes: ["E0023", "E0308", "E0527", "E0528"],
    message: /^E0(023|52[78])|expected a tuple with/,
    where: (root, fault) => fault.code !== "E0308" || nodesAt(root, fault, "tuple_pattern").length > 0,
  },
  example: "let (a, b) = (1, 2, 3);",
};
