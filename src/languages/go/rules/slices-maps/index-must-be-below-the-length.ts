import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { madeSlice } from "../../lookups/made-slices.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { kindOf, knownLength } from "../../lookups/value-kinds.ts";
import { elementWritesTo, INITIALISED, isAppendedTo } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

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

function toLast({ element, name, index }: Captures): Change | undefined {
  if (!element || !name || !index || !["slice", "string"].includes(kindOf(name) ?? "")) return undefined;
  const length = knownLength(name);
  const isLength = index.text === `len(${name.text})`;
  if (!isLength && !(length && Number(index.text) >= length)) return undefined;
  const last = isLength ? `${index.text}-1` : `${Number(length) - 1}`;
  const start = `${quoted(name)} has ${length ? `a length of ${length} and ` : ""}indexes from 0`;
  const isCut = declarationOf(name)?.value?.type === "slice_expression" && kindOf(name) === "slice";
  const room = isCut ? " What the array behind it holds beyond that does not count." : "";
  return mending([replace(index, last)], {
    sound: `${start}, so ${quoted(`${name.text}[${last}]`)} is the last one in range.`,
    broken: `${start}, so ${quoted(element)} is past its end, which is found only at run time.${room}`,
  });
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
    {
      query: "(index_expression operand: (identifier) @name index: (_) @index) @element",
      expects: "runs",
      change: toLast,
      example: { code: "s := []int{4, 5}\nfmt.Println(s[2])", becomes: "s[1]" },
    },
  ],
};
