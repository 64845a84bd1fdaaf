import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo } from "../../lookups/call-parts.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { fixedValueOf } from "../../lookups/value-kinds.ts";

/** The slicings whose capacity the program asks for. */
function measured(root: SyntaxNode): SyntaxNode[] {
  return callsTo(root, "cap").flatMap((call) => {
    const value = fixedValueOf(argumentsOf(call)[0]);
    return value?.type === "slice_expression" ? value : [];
  });
}

function capacityOf(part: SyntaxNode): string {
  const [start, limit] = [field(part, "start")?.text ?? "0", field(part, "capacity")?.text];
  const end = limit ? `its third index, ${limit}` : `the end of the capacity of ${quoted(field(part, "operand"))}`;
  return `The capacity of ${quoted(part)} runs from index ${start} to ${end}.`;
}

function limit({ part, end }: Captures, { root }: Subject): Change | undefined {
  const parts = measured(root);
  if (!part || !end || !parts.some(({ id }) => id === part.id) || callsTo(root, "append").length > 0) return undefined;
  const others = parts.filter(({ id }) => id !== part.id).map(capacityOf);
  const limited = `${part.text.slice(0, -1)}:${end.text}]`;
  const told = (own: string): string => [...new Set([own, ...others])].join(" ");
  return {
    replacements: [replace(part, limited)],
    before: told(capacityOf(part)),
    after: told(`The third index of ${quoted(limited)} ends its capacity where its length ends.`),
  };
}

export const rule: Rule = {
  title: "A slice's capacity runs to the end of what it was cut from",
  text: "`s[i:j]` has a length of `j-i` and a capacity of `cap(s)-i`: it loses the elements before it, but not the room after it. `s[i:j:k]` has a capacity of `k-i`.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["capacity", "cap(", "full slice"],
  edits: [
    {
      query: "(slice_expression end: (int_literal) @end !capacity) @part",
      expects: "other-output",
      change: limit,
      example: { code: "a := []int{1, 2, 3, 4}\nb := a[1:2]\nfmt.Println(cap(b))", becomes: "a[1:2:2]" },
    },
  ],
};
