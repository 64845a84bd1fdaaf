import type { Rule } from "../../../rules/rule.ts";
import { atMethod, replaceMethod } from "../../lookups/method-calls.ts";

const NEEDS_ORD = "`sort` needs `Ord`, which floats lack because NaN has no place in their order.";

function suppliesOrder(method: string): string {
  return `\`${method}\` is given its own comparison, so it does not matter that floats lack \`Ord\`.`;
}

export const rule: Rule = {
  title: "Floats are not `Ord`, `Eq` or `Hash`",
  text: "NaN is neither equal to nor ordered with any float, even itself. So floats have `PartialEq` and `PartialOrd`, but not the `Eq`, `Ord` or `Hash` that sorting, `max` of an iterator and map keys need.",
  link: "https://doc.rust-lang.org/std/primitive.f32.html",
  terms: ["NaN", "partial_cmp", "total_cmp", "PartialOrd", "total order"],
  error: { codes: ["E0277"], message: /the trait bound `(f32|f64|\{float\}): (std::\w+::)?(Ord|Eq|Hash)`/ },
  edits: [
    atMethod(["sort_by"], {
      expects: "fails",
      change: (call) => ({
        replacements: [replaceMethod(call, ".sort()")],
        before: suppliesOrder(call.method.text),
        after: NEEDS_ORD,
      }),
      example: { code: "let mut sizes = [2.5, 1.5];\nsizes.sort_by(f64::total_cmp);", becomes: "sizes.sort()" },
    }),
    atMethod(["sort"], {
      expects: "compiles",
      change: (call) => ({
        replacements: [replaceMethod(call, ".sort_by(|a, b| a.partial_cmp(b).unwrap())")],
        before: NEEDS_ORD,
        after: suppliesOrder("sort_by"),
      }),
      example: { code: "let mut sizes = [2.5, 1.5];\nsizes.sort();", becomes: "sort_by" },
    }),
  ],
};
