import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { classCalled, classOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { calleeOf } from "../../results.ts";

function sides(value: SyntaxNode, type: SyntaxNode): Sides | undefined {
  const owner = classCalled(type.tree.rootNode, type.text) && classOf(value);
  const start = `${q(value)} is an instance of ${q(nameOf(owner))}, which derives from ${q(type)}`;
  return (
    owner && {
      safe: `${start}, and \`isinstance\` accepts subclasses.`,
      trapped: `${start}, but \`type\` gives only the exact class.`,
    }
  );
}

const FAMILY = "class A:\n    pass\nclass B(A):\n    pass\n";

export const rule: Rule = {
  title: "`isinstance` accepts subclasses, and `type` does not",
  text: "`isinstance(x, C)` is true for `C` and every class that derives from it. `type(x)` is the exact class only.",
  link: "https://docs.python.org/3/library/functions.html#isinstance",
  terms: ["isinstance", "subclass"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @value . (identifier) @type .)) @it",
      [`${FAMILY}print(isinstance(B(), A))`, "type(B()) is A"],
      ({ it, value, type }) => {
        const both = calleeOf(it) === "isinstance" && decides(it) ? sides(value, type) : undefined;
        return both && springing([replace(it, `type(${value.text}) is ${type.text}`)], both);
      },
    ),
    edit(
      "other-output",
      '(comparison_operator . (call arguments: (_ . (_) @value .)) @call . ["is" "=="] . (identifier) @type .) @it',
      [`${FAMILY}print(type(B()) == A)`, "isinstance(B(), A)"],
      ({ it, call, value, type }) => {
        const both = calleeOf(call) === "type" && decides(it) ? sides(value, type) : undefined;
        return both && avoiding([replace(it, `isinstance(${value.text}, ${type.text})`)], both);
      },
    ),
  ],
};
