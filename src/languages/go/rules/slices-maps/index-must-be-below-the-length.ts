import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { madeSlice } from "../../lookups/made-slices.ts";
import { elementWritesTo, INITIALISED, isAppendedTo } from "../../lookups/variable-uses.ts";

function toOtherLength({ name, value }: Captures, fromFilled: boolean): Change | undefined {
  const made = madeSlice(value);
  const [write] = elementWritesTo(name);
  if (!name || !write || made?.isFilled !== fromFilled || isAppendedTo(name)) return undefined;
  const filled = `\`${name.text}\` is made with a length of \`${made.size.text}\`, so the element in \`${write.text}\` exists.`;
  const empty = `\`${name.text}\` has a capacity of \`${made.size.text}\` but a length of 0, so no index is in range.`;
  return { replacements: [made.toggle], before: fromFilled ? filled : empty, after: fromFilled ? empty : filled };
}

function stopEarlier({ index, operator, length }: Captures): Change | undefined {
  if (!index || !operator || !length || !isCallTo(length, "len")) return undefined;
  return {
    replacements: [replace(operator, "<")],
    before: `The loop lets \`${index.text}\` reach \`${length.text}\`, which is one past the last index.`,
    after: `The loop stops before \`${index.text}\` reaches \`${length.text}\`, so every index is in range.`,
  };
}

function first(sizes: string): string {
  return `s := make([]int, ${sizes})\ns[0] = 1\nfmt.Println(s)`;
}

export const rule: Rule = {
  title: "An index must be below the length",
  text: "An index must be at least 0 and less than the length, or the program panics. Spare capacity does not count, and assigning to an index never grows a slice.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["out of range", "capacity", "bounds"],
  panic: /runtime error: index out of range/,
  everyday: true,
  edits: [
    {
      query: INITIALISED,
      expects: "panics",
      change: (captures) => toOtherLength(captures, true),
      example: { code: first("2"), becomes: "0, 2)" },
    },
    {
      query: INITIALISED,
      expects: "runs",
      change: (captures) => toOtherLength(captures, false),
      example: { code: first("0, 2"), becomes: "int, 2)" },
    },
    {
      query: '(for_clause condition: (binary_expression left: (identifier) @index "<=" @operator right: (_) @length))',
      expects: "runs",
      change: stopEarlier,
      example: { code: "s := []int{1}\nfor i := 0; i <= len(s); i++ {\nfmt.Println(s[i])\n}", becomes: "i < len(s)" },
    },
  ],
};
