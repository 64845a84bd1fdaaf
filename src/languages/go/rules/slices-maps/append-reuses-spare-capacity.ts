import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isFirstArgumentOf, parameterFor } from "../../lookups/call-parts.ts";
import { showsRepresentation } from "../../lookups/value-kinds.ts";
import { holderOf, isAppendedTo } from "../../lookups/variable-uses.ts";

const query = "(slice_expression operand: (_) @whole end: (_) @end) @part";

function toOtherCapacity({ whole, end, part }: Captures, { root }: Subject, fromFull: boolean): Change | undefined {
  if (!whole || !end || !part || showsRepresentation(root)) return undefined;
  if (field(part, "capacity")?.text !== (fromFull ? end.text : undefined)) return undefined;
  if (!isFirstArgumentOf(part, "append") && !isAppendedTo(holderOf(part) ?? parameterFor(part))) return undefined;
  const bounds = `${whole.text}[${field(part, "start")?.text ?? ""}:${end.text}`;
  const [open, full] = [`${bounds}]`, `${bounds}:${end.text}]`];
  const reuses = `\`${open}\` has spare capacity, so appending to it writes into the array that it was sliced from.`;
  const moves = `\`${full}\` has no spare capacity, so appending to it copies the elements to a new array.`;
  return fromFull
    ? { replacements: [replace(part, open)], before: moves, after: reuses }
    : { replacements: [replace(part, full)], before: reuses, after: moves };
}

function head(bounds: string): string {
  return `a := []int{1, 2, 3}\nb := a[${bounds}]\nb = append(b, 9)\nfmt.Println(a, b)`;
}

export const rule: Rule = {
  title: "append reuses spare capacity",
  text: "`append` writes into the slice's own array while there is room, over whatever other slices see there. A third index, as in `s[i:j:j]`, limits the capacity and so forces a copy.",
  link: "https://go.dev/ref/spec#Appending_and_copying_slices",
  terms: ["append", "capacity", "full slice"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures, subject) => toOtherCapacity(captures, subject, false),
      example: { code: head(":1"), becomes: "a[:1:1]" },
    },
    {
      query,
      expects: "other-output",
      change: (captures, subject) => toOtherCapacity(captures, subject, true),
      example: { code: head(":1:1"), becomes: "a[:1]" },
    },
  ],
};
