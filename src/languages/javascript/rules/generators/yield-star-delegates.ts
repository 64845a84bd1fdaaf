import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { hasKeyword } from "../../lookups/calls.ts";
import { type Sides, tellingAll, twoWays } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const value = node.firstNamedChild;
  const isFirst = hasKeyword(node, "*") !== undefined;
  if (!value || kindOf(value) !== "array") return undefined;
  return {
    isFirst,
    replacements: [replace(node, `yield${isFirst ? "" : "*"} ${value.text}`)],
    first: `\`yield*\` yields the elements of ${quoted(value)} one at a time, each for a \`next\` of its own.`,
    second: `A plain \`yield\` hands over the whole of ${quoted(value)} as one value.`,
  };
}

export const rule: Rule = {
  title: "`yield*` yields each element",
  text: "`yield` gives one value, whatever it is. `yield*` goes through an iterable and yields each of its values.",
  link: mdn("Operators/yield*"),
  terms: ["yield*", "delegat"],
  edits: twoWays("yield_expression", "other-output", tellingAll(sidesAt), [
    "function* laps() { yield* [4, 5]; }\nconsole.log(laps().next().value);",
    "yield* [",
    "yield [",
  ]),
};
