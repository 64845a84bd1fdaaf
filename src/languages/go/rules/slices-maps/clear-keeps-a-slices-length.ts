import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { kindOf } from "../../lookups/value-kinds.ts";

function zeroed(slice: SyntaxNode): string {
  return `\`clear\` sets each element of \`${slice.text}\` to its zero value, and keeps the length.`;
}

function emptied(slice: SyntaxNode): string {
  return `\`${slice.text}[:0]\` has a length of 0, and leaves the elements in the array as they were.`;
}

function toOtherReset({ statement, slice }: Captures): Change | undefined {
  if (!statement || !slice || kindOf(slice) !== "slice") return undefined;
  const [cleared, cut] = [`clear(${slice.text})`, `${slice.text} = ${slice.text}[:0]`];
  if (statement.text === cleared)
    return { replacements: [replace(statement, cut)], before: zeroed(slice), after: emptied(slice) };
  return statement.text === cut
    ? { replacements: [replace(statement, cleared)], before: emptied(slice), after: zeroed(slice) }
    : undefined;
}

export const rule: Rule = {
  title: "clear keeps a slice's length",
  text: "`clear` removes every entry of a map, but only zeroes the elements of a slice. Reslicing to `s[:0]` is what makes a slice empty.",
  link: "https://go.dev/ref/spec#Clear",
  terms: ["clear(", "[:0]"],
  edits: [
    {
      query: `[
        (expression_statement (call_expression arguments: (argument_list . (identifier) @slice .)))
        (assignment_statement left: (expression_list . (identifier) @slice .))
      ] @statement`,
      expects: "other-output",
      change: toOtherReset,
      example: { code: "s := []int{1, 2}\nclear(s)\nfmt.Println(s)", becomes: "s = s[:0]" },
    },
  ],
};
