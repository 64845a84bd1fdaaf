import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [first, last] = [node.firstNamedChild, node.lastNamedChild];
  if (
    !first ||
    !last ||
    node.parent?.type !== "parenthesized_expression" ||
    !node.namedChildren.every((each) => worked(each)?.steps.length === 0)
  )
    return undefined;
  const told = (value: SyntaxNode): string =>
    `Commas inside plain parentheses make no list. They are an operator, which gives only its last operand, ${quoted(value)}.`;
  return { replacements: swap(first, last), before: told(last), after: told(first) };
}

export const rule: Rule = {
  title: "The comma operator gives its last operand",
  text: "Outside a call, a literal or a declaration, `a, b` works out `a`, drops its value, and gives `b`.",
  link: mdn("Operators/Comma_operator"),
  terms: ["comma operator"],
  edits: [oneWay("sequence_expression", "other-output", change, ["const size = (3, 8);\nconsole.log(size);", "8, 3"])],
};
