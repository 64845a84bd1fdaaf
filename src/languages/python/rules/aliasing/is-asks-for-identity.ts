import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { copiedBy, mutableKindOf, originOf } from "../../lookups/values.ts";

function isNew(node: SyntaxNode): boolean {
  return (
    mutableKindOf(node) !== undefined ||
    (originOf(node)?.type === "subscript" && copiedBy(originOf(node) ?? node) !== undefined)
  );
}

export const rule: Rule = {
  title: "`is` asks for the same object, `==` for an equal one",
  text: "`==` compares values, and `is` asks whether both sides are the very same object. Each list, dict or set that is written out or copied is a new object.",
  link: "https://docs.python.org/3/reference/expressions.html#is-not",
  terms: ["identity", "same object", "`is`"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (_) @left . ["is" "is not" "==" "!="] @operator . (_) @right .) @it',
      ["a = [1]\nb = [1]\nprint(a is b)", "a == b"],
      ({ it, left, operator, right }) => {
        if (!decides(it) || !isNew(left) || !isNew(right)) return undefined;
        // Nobody doubts `==` on two results, so that is no trap.
        if (operator.text.includes("=") && [left, right].some(({ type }) => type !== "identifier")) return undefined;
        const [one, other] = [left, right].map((each) => originOf(copiedBy(originOf(each) ?? each) ?? each)?.text);
        if (one !== other) return undefined;
        const [identity, equality] = ["is", "=="].includes(operator.text) ? ["is", "=="] : ["is not", "!="];
        const start =
          left.text === right.text
            ? `Each ${q(left)} makes a new object, so there are two with equal contents`
            : `${q(left)} and ${q(right)} are two separate objects with equal contents`;
        const both = {
          trapped: `${start}, and ${q(identity)} looks only at whether they are the same object.`,
          safe: `${start}, and ${q(equality)} looks only at the contents.`,
        };
        return operator.text === identity
          ? avoiding([replace(operator, equality)], both)
          : springing([replace(operator, identity)], both);
      },
    ),
  ],
};
