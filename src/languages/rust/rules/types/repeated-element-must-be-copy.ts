import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "`[x; n]` copies its element",
  text: "`[x; n]` evaluates `x` once and copies it, so for a length above 1, `x` must be `Copy` or a constant. `vec![x; n]` clones instead, and needs only `Clone`.",
  link: "https://doc.rust-lang.org/reference/expressions/array-expr.html",
  terms: ["Copy", "repeat expression", "from_fn"],
  error: {
    codes: ["E0277"],
    message: /the trait bound `.*: Copy` is not satisfied/,
    where: (root, fault) =>
      writtenAt(root, fault, "array_expression").some(
        (array) => field(array, "length") && !enclosing(array, "arguments"),
      ),
  },
  edits: [
    {
      query: "(array_expression . (_) @element length: (_)) @array",
      expects: "compiles",
      change: ({ array, element }, { faults }) =>
        array && faultAt(array, faults)
          ? {
              replacements: [insertBefore(array, "vec!")],
              before: `The array is filled with copies of ${quoted(element)}, which is neither \`Copy\` nor a constant.`,
              after: `\`vec!\` clones ${quoted(element)} to fill the vector, so it need not be \`Copy\`.`,
            }
          : undefined,
      example: { code: "let names = [String::new(); 3];", becomes: "vec![" },
    },
  ],
};
