import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, nodesAt } from "../../lookups/fault-details.ts";

const CONDITIONS = "[(if_expression condition: (_) @condition) (while_expression condition: (_) @condition)]";

function refused(number: SyntaxNode): string {
  return `${quoted(number)} is a number, and a number is never taken as true or false.`;
}

function allowed(test: string): string {
  return `${quoted(test)} is a comparison, so the condition is a \`bool\`.`;
}

export const rule: Rule = {
  title: "A condition must be a `bool`",
  text: "`if` and `while` take only a `bool`. No number, string or `Option` counts as true or false, so the comparison has to be written out.",
  link: "https://doc.rust-lang.org/reference/expressions/if-expr.html",
  terms: ["bool", "truthy", "condition"],
  everyday: true,
  error: {
    codes: ["E0308"],
    message: /expected `bool`, found (integer|floating|`([iuf](\d+|size)|&str|String|Option<.*>)`)/,
    where: (root, fault) =>
      nodesAt(root, fault, "if_expression", "while_expression").some((node) =>
        faultAt(field(node, "condition"), [fault]),
      ),
  },
  edits: [
    {
      query: CONDITIONS,
      expects: "fails",
      change({ condition }): Change | undefined {
        const number = field(condition, "left");
        if (
          !condition ||
          !number ||
          field(condition, "operator")?.text !== "!=" ||
          field(condition, "right")?.text !== "0"
        )
          return undefined;
        return {
          replacements: [replace(condition, number.text)],
          before: allowed(condition.text),
          after: refused(number),
        };
      },
      example: { code: "let mut left = 2;\nwhile left != 0 { left -= 1; }", becomes: "while left {" },
    },
    {
      query: CONDITIONS,
      expects: "compiles",
      change: ({ condition }, { faults }) =>
        condition &&
        faultAt(condition, faults) && {
          replacements: [insertAfter(condition, " != 0")],
          before: refused(condition),
          after: allowed(`${condition.text} != 0`),
        },
      example: { code: "let left = 2;\nif left {}", becomes: "left != 0" },
    },
  ],
};
