import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { shown, storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { bare } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const isComparison = (each: SyntaxNode | undefined): boolean => /^[<>]=?$/.test(field(each, "operator")?.text ?? "");
  const written = field(node, "left");
  const left = written && bare(written);
  const [middle, story] = [field(left, "right"), storyOf(node)];
  if (!written || !left || !middle || !story || !isComparison(node) || !isComparison(left)) return undefined;
  return {
    replacements: [replace(written, `${left.text} && ${middle.text}`)],
    before: `${quoted(left)} is worked out first, and its result, ${shown(worked(left)?.value)}, is what gets compared next. ${story}`,
    after: `\`&&\` joins two separate comparisons, each with ${quoted(middle)} itself.`,
  };
}

export const rule: Rule = {
  title: "Comparisons do not chain",
  text: "`a < b < c` compares the result of `a < b`, as 0 or 1, with `c`.",
  link: mdn("Operators/Operator_precedence"),
  terms: ["compar", "chain"],
  edits: [oneWay("binary_expression", "other-output", change, ["console.log(9 > 5 > 2);", "9 > 5 && 5 > 2"])],
};
