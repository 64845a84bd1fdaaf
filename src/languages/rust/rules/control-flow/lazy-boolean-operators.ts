import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

export const rule: Rule = {
  title: "`&&` and `||` may skip their right side",
  text: "`&&` and `||` evaluate their right side only if the left does not settle the answer. `&` and `|` also work on `bool`, but always evaluate both.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#lazy-boolean-operators",
  terms: ["short-circuit", "short circuit", "lazy boolean"],
  edits: [
    alsoInMacros('["&&" "||"]', {
      query: `(binary_expression left: [(identifier) (boolean_literal) (call_expression) (parenthesized_expression)] @left
      operator: _ @at right: [(call_expression function: (identifier)) (block)] @right) @operation`,
      expects: "other-output",
      change({ operation, left, at, right }): Change | undefined {
        if (!at || operation?.parent?.type === "binary_expression") return undefined;
        const eager = at.text.charAt(0);
        return {
          replacements: [replace(at, eager)],
          before: `When ${quoted(left)} is ${at.text === "||"}, ${quoted(at)} does not evaluate ${quoted(right)}.`,
          after: `\`${eager}\` evaluates ${quoted(right)} whatever ${quoted(left)} is.`,
        };
      },
      example: {
        code: 'fn check() -> bool { println!("checked"); true }\nprintln!("{}", false && check());',
        becomes: "false & check()",
      },
    }),
  ],
};
