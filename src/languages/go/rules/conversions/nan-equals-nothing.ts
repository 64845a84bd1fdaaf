import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { callsTo, isCallTo } from "../../lookups/call-parts.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { INITIALISED, isFreeIn, mentionsOf } from "../../lookups/variable-uses.ts";

function toInfinity({ name, value }: Captures, { root }: Subject): Change | undefined {
  const uses = mentionsOf(name);
  const isSelfCompared = (use: SyntaxNode): boolean =>
    ["==", "!=", "<", "<=", ">", ">="].includes(field(use.parent, "operator")?.text ?? "") &&
    field(use.parent, "left")?.text === field(use.parent, "right")?.text;
  if (!name || !value || !isCallTo(value, "math.NaN") || uses.length === 0 || !uses.every(isSelfCompared))
    return undefined;
  if (callsTo(root, "math.NaN").length > 1) return undefined;
  // A variable that is named after NaN would mislead once it holds something else.
  const renamed = /nan/i.test(name.text) && isFreeIn(root, "inf") ? [name, ...uses] : [];
  return {
    replacements: [replace(value, "math.Inf(1)"), ...renamed.map((each) => replace(each, "inf"))],
    before: `${quoted(name)} is NaN, which is neither equal to, less than nor greater than itself.`,
    after: `${quoted(renamed.length > 0 ? "inf" : name)} is an infinity, which unlike NaN equals itself, as any other float does.`,
  };
}

export const rule: Rule = {
  title: "Only NaN is unequal to itself",
  text: "Every comparison with NaN is false, apart from `!=`, so test for it with `math.IsNaN`. Infinities compare as ordinary numbers do.",
  link: "https://pkg.go.dev/math#IsNaN",
  terms: ["NaN", "IEEE"],
  edits: [
    {
      query: INITIALISED,
      expects: "other-output",
      change: toInfinity,
      example: { code: "x := math.NaN()\nfmt.Println(x == x)", becomes: "math.Inf(1)" },
    },
  ],
};
