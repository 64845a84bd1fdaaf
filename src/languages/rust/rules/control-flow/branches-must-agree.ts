import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

/** The last expression of each branch. */
function valuesOf(choice: SyntaxNode): SyntaxNode[] {
  const arms = field(choice, "body")?.namedChildren.map((arm) => field(arm, "value"));
  const branches = arms ?? [field(choice, "consequence"), field(choice, "alternative")?.firstNamedChild];
  return branches.flatMap((branch) => (branch?.type === "block" ? branch.lastNamedChild : branch) ?? []);
}

export const rule: Rule = {
  title: "All branches must have one type",
  text: "An `if` or a `match` is an expression with a single type, fixed at compile time. Every branch that finishes must give that type, even one that is never taken.",
  link: "https://doc.rust-lang.org/reference/expressions/if-expr.html",
  terms: ["incompatible", "same type", "arms"],
  error: { codes: ["E0308"], message: /(`if` and `else`|`match` arms) have incompatible types/ },
  example: 'let size = if true { 1 } else { "one" };',
  edits: [
    {
      query: "[(match_expression) (if_expression)] @choice",
      expects: "compiles",
      change({ choice }, { faults }): Change | undefined {
        const values = choice && faultAt(choice, faults) ? valuesOf(choice) : [];
        const [number, ...others] = values.filter(({ type }) => type === "integer_literal");
        const text = values.find(({ type }) => type === "string_literal");
        if (!number || !text || others.length > 0) return undefined;
        return {
          replacements: [replace(number, `"${number.text}"`)],
          before: `One branch gives the integer ${quoted(number)}, and another the \`&str\` ${quoted(text)}.`,
          after: `${quoted(`"${number.text}"`)} and ${quoted(text)} are both \`&str\`, so those branches agree.`,
        };
      },
      example: { code: 'let size = if true { 1 } else { "one" };', becomes: '"1"' },
    },
  ],
};
