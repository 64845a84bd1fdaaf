import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Captures, field } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { holderOf, INITIALISED, isAppendedTo, mentionsOf } from "../../lookups/variable-uses.ts";

/** The step that the output also rests on where another slice of the same array has grown into it. */
function appendedBy(name: SyntaxNode): string {
  const sharer = mentionsOf(name).map(holderOf).find(isAppendedTo);
  return sharer ? ` \`${sharer.text}\` starts on the same array, so an append to it that fits writes there.` : "";
}

function toOtherCapacity({ name, value }: Captures, fromRoomy: boolean): Change | undefined {
  const [type, length, capacity] = argumentsOf(value);
  if (!name || !value || !type || !length || !isCallTo(value, "make") || isAppendedTo(name)) return undefined;
  const part = mentionsOf(name)
    .map(({ parent }) => parent)
    .find((parent) => parent?.type === "slice_expression" && Number(field(parent, "end")?.text) > Number(length.text));
  const end = field(part, "end");
  if (!part || !end || fromRoomy !== Number(capacity?.text) >= Number(end.text)) return undefined;
  const fits = `\`${part.text}\` goes past the length that \`${name.text}\` was made with, but stays within its capacity, so it shows whatever the array holds there.${appendedBy(name)}`;
  const exceeds = `\`${part.text}\` goes past the capacity of \`${name.text}\`.`;
  const sizes = fromRoomy ? length.text : `${length.text}, ${end.text}`;
  return {
    replacements: [replace(value, `make(${type.text}, ${sizes})`)],
    before: fromRoomy ? fits : exceeds,
    after: fromRoomy ? exceeds : fits,
  };
}

function widened(sizes: string): string {
  return `s := make([]int, ${sizes})\nfmt.Println(s[:3])`;
}

export const rule: Rule = {
  title: "A slice can be resliced up to its capacity",
  text: "`s[low:high]` needs `0 <= low <= high <= cap(s)`, and `high` defaults to `len(s)`. For a string or an array the limit is its length. Other bounds panic.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["reslic", "capacity", "slice bounds"],
  panic: /runtime error: slice bounds out of range (?!\[\d+:\d+\])/,
  edits: [
    {
      query: INITIALISED,
      expects: "panics",
      change: (captures) => toOtherCapacity(captures, true),
      example: { code: widened("1, 4"), becomes: "int, 1)" },
    },
    {
      query: INITIALISED,
      expects: "runs",
      change: (captures) => toOtherCapacity(captures, false),
      example: { code: widened("1"), becomes: "1, 3)" },
    },
  ],
};
