import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { integerValueOf, SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { asReceiver, quoted, replaceByOperation } from "../../lookups/expression-text.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { atMethod } from "../../lookups/method-calls.ts";

function signed(left: SyntaxNode): string {
  return `${quoted(left)} is negative, and the result of \`%\` takes its sign.`;
}

function euclidean(left: SyntaxNode): string {
  return `${quoted(left)} is negative, but the result of \`rem_euclid\` never is.`;
}

export const rule: Rule = {
  title: "`%` takes the sign of its left side",
  text: "`%` is the remainder of a division that rounds towards zero, so a negative left side gives a result that is negative or zero. `rem_euclid` never gives a negative one.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#arithmetic-and-logical-binary-operators",
  terms: ["remainder", "modulo", "rem_euclid"],
  edits: [
    alsoInMacros('"%"', {
      query: '(binary_expression left: (_) @left operator: "%" @at right: (_) @right) @operation',
      expects: "other-output",
      change({ operation, left, right }): Change | undefined {
        if (!operation || !left || !right || (integerValueOf(left) ?? 0) >= 0) return undefined;
        const text =
          typeOf(left) === SOME_INTEGER
            ? `i32::rem_euclid(${left.text}, ${right.text})`
            : `${asReceiver(left)}.rem_euclid(${right.text})`;
        return { replacements: [replace(operation, text)], before: signed(left), after: euclidean(left) };
      },
      example: { code: 'let turn: i32 = -7;\nprintln!("{}", turn % 3);', becomes: "turn.rem_euclid(3)" },
    }),
    atMethod(["rem_euclid"], {
      expects: "other-output",
      change: ({ call, receiver, args: [right] }) =>
        right && {
          replacements: [replaceByOperation(call, `${receiver.text} % ${asReceiver(right)}`)],
          before: euclidean(receiver),
          after: signed(receiver),
        },
      example: { code: 'let turn: i32 = -7;\nprintln!("{}", turn.rem_euclid(3));', becomes: "turn % 3" },
    }),
  ],
};
