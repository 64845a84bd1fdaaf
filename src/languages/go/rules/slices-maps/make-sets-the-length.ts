import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { contains } from "../../../syntax.ts";
import { isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { madeSlice } from "../../lookups/made-slices.ts";
import { elementWritesTo, forksOf, INITIALISED, isAppendedTo, mentionsOf } from "../../lookups/variable-uses.ts";

function isRangedWhileGrowing(use: SyntaxNode): boolean {
  const loop = use.parent?.type === "range_clause" && use.parent.parent;
  return !!loop && mentionsOf(use).some((other) => contains(loop, other) && isFirstArgumentOf(other, "append"));
}

function toOtherLength({ name, value }: Captures): Change | undefined {
  const made = madeSlice(value);
  if (!name || !value || !made || !isAppendedTo(name)) return undefined;
  const isFilledIn = elementWritesTo(name).length > 0 || mentionsOf(name).some((use) => isFirstArgumentOf(use, "copy"));
  if (isFilledIn) return undefined;
  // The output would rest on a shared array, or on how often a loop runs, more than on where `append` adds.
  if (forksOf(name).length > 1 || mentionsOf(name).some(isRangedWhileGrowing)) return undefined;
  const filled = `\`${name.text}\` starts with a length of \`${made.size.text}\`, all zero values, and \`append\` adds after them.`;
  const empty = `\`${name.text}\` starts with a length of 0, since \`${made.size.text}\` is only its capacity, so \`append\` fills it from the start.`;
  return { replacements: [made.toggle], before: made.isFilled ? filled : empty, after: made.isFilled ? empty : filled };
}

export const rule: Rule = {
  title: "make's second argument is a length",
  text: "`make([]T, n)` holds `n` zero values already, and `append` always adds after the last element. `make([]T, 0, n)` only reserves the room.",
  link: "https://go.dev/ref/spec#Making_slices_maps_and_channels",
  terms: ["make(", "capacity", "prealloc"],
  edits: [
    {
      query: INITIALISED,
      expects: "other-output",
      change: toOtherLength,
      example: { code: "s := make([]int, 2)\ns = append(s, 1)\nfmt.Println(s)", becomes: "make([]int, 0, 2)" },
    },
  ],
};
