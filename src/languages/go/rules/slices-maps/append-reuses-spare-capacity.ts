import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, isCallTo, isFirstArgumentOf, parameterFor } from "../../lookups/call-parts.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { showsRepresentation } from "../../lookups/value-kinds.ts";
import { forksOf, holderOf, INITIALISED, isAppendedTo, mentionsOf, writesTo } from "../../lookups/variable-uses.ts";

const query = "(slice_expression operand: (_) @whole end: (_) @end) @part";

/** The step that the output also rests on where a loop appends to the slice that it ranges over. */
function rangeStep(name: SyntaxNode | undefined): string {
  const appends = mentionsOf(name).filter((use) => isFirstArgumentOf(use, "append"));
  const loops = mentionsOf(name).flatMap(({ parent }) => (parent?.type === "range_clause" && parent.parent) || []);
  return loops.some((loop) => appends.some((use) => contains(loop, use)))
    ? ` \`range ${name?.text}\` keeps to the array and length that it began with, wherever \`append\` moves the slice.`
    : "";
}

function toOtherCapacity({ whole, end, part }: Captures, { root }: Subject, fromFull: boolean): Change | undefined {
  if (!whole || !end || !part || showsRepresentation(root)) return undefined;
  if (field(part, "capacity")?.text !== (fromFull ? end.text : undefined)) return undefined;
  if (!isFirstArgumentOf(part, "append") && !isAppendedTo(holderOf(part) ?? parameterFor(part))) return undefined;
  const bounds = `${whole.text}[${field(part, "start")?.text ?? ""}:${end.text}`;
  const [open, full] = [`${bounds}]`, `${bounds}:${end.text}]`];
  const reuses = `\`${open}\` has spare capacity, so an append that fits writes into the array that it was sliced from.${rangeStep(holderOf(part))}`;
  const moves = `\`${full}\` has no spare capacity, so appending to it copies the elements to a new array.${rangeStep(holderOf(part))}`;
  return fromFull
    ? { replacements: [replace(part, open)], before: moves, after: reuses }
    : { replacements: [replace(part, full)], before: reuses, after: moves };
}

function head(bounds: string): string {
  return `a := []int{1, 2, 3}\nb := a[${bounds}]\nb = append(b, 9)\nfmt.Println(a, b)`;
}

function withoutRoom({ name, value }: Captures, { root }: Subject): Change | undefined {
  const [type, length, capacity] = argumentsOf(value);
  const [first, second, third] = forksOf(name);
  if (!value || !isCallTo(value, "make") || !type || !length || !capacity || !first || !second || third)
    return undefined;
  if (writesTo(name).length > 0 || showsRepresentation(root)) return undefined;
  return {
    replacements: [replace(value, `make(${type.text}, ${length.text})`)],
    before: `${quoted(name)} has spare capacity, so ${quoted(first)} and ${quoted(second)} both share its array. Its own length stays ${quoted(length)}, so the second \`append\` writes over what the first one added.`,
    after: `${quoted(name)} has no spare capacity, so each \`append\` makes a new array, and ${quoted(first)} and ${quoted(second)} share nothing.`,
  };
}

export const rule: Rule = {
  title: "append reuses spare capacity",
  text: "`append` writes into the slice's own array, over whatever other slices see there, if the new elements fit its capacity. Otherwise it copies to a new array. `s[i:j:j]` leaves no spare capacity.",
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
    {
      query: INITIALISED,
      expects: "other-output",
      change: withoutRoom,
      example: {
        code: "s := make([]int, 0, 4)\na := append(s, 1)\nb := append(s, 2)\nfmt.Println(a, b)",
        becomes: "make([]int, 0)",
      },
    },
  ],
};
