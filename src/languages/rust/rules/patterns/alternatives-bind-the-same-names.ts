import type { Rule } from "../../../rules/rule.ts";
import { nodesAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "Every alternative must bind the same names",
  text: "The alternatives of a `|` pattern share one body, so each must bind the same variables. A bare name that is no constant or variant in scope counts as a variable.",
  link: "https://doc.rust-lang.org/error_codes/E0408.html",
  terms: ["or-pattern", "or pattern", "E0408"],
  error: { codes: ["E0408", "E0381"], where: (root, fault) => nodesAt(root, fault, "or_pattern").length > 0 },
  example: "match Some(1) { Some(n) | None => {} }",
};
