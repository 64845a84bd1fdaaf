import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { definitionOf } from "../../lookups/definitions.ts";
import { edit, q, springing } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { ownNodes } from "../../results.ts";

export const rule: Rule = {
  title: "`and` and `or` stop as soon as they know",
  text: "`or` skips its right side if the left is true, and `and` if the left is false. `|` and `&` always evaluate both.",
  link: "https://docs.python.org/3/reference/expressions.html#boolean-operations",
  terms: ["short-circuit", "short circuit"],
  edits: [
    edit(
      "other-output",
      "(boolean_operator left: [(call) (true) (false)] @left operator: _ @operator right: (call) @right) @it",
      ["def check():\n    print(1)\n    return True\nprint(True or check())", "True | check()"],
      ({ left, operator, right }) => {
        const definition = definitionOf(right);
        const gives = (call: SyntaxNode): string[] =>
          ownNodes(definitionOf(call), "return_statement").map(({ text }) => text);
        const areBools = [left, right].flatMap(gives).every((text) => /^return (True|False)$/.test(text));
        if (!definition || callsTo(definition, "print").length === 0 || !areBools) return undefined;
        const eager = operator.text === "or" ? "|" : "&";
        return springing([replace(operator, eager)], {
          safe: `${q(left)} is ${operator.text === "or"}, which settles the ${q(operator)}, so ${q(right)} is never called, and prints nothing.`,
          trapped: `${q(eager)} always evaluates both sides, so ${q(right)} is called, and prints, whatever ${q(left)} is.`,
        });
      },
    ),
  ],
};
