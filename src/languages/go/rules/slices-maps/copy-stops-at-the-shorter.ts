import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callTaking, isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { madeSlice } from "../../lookups/made-slices.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { knownLength } from "../../lookups/value-kinds.ts";
import { INITIALISED, mentionsOf, UNINITIALISED } from "../../lookups/variable-uses.ts";

/** The source of the `copy` that is the first use of a slice. */
function firstCopiedInto(name: SyntaxNode | undefined): SyntaxNode | undefined {
  const [first] = mentionsOf(name);
  return first && isFirstArgumentOf(first, "copy") ? argumentsOf(callTaking(first))[1] : undefined;
}

function nothing(name: SyntaxNode): string {
  return `\`${name.text}\` has a length of 0, so \`copy\` copies nothing into it.`;
}

function filled(name: SyntaxNode, size: SyntaxNode): string {
  const source = firstCopiedInto(name);
  const spare = size.text === `len(${source?.text})` ? 0 : Number(size.text) - (knownLength(source) ?? Number.NaN);
  const start = `${quoted(name)} has a length of ${quoted(size)}, so \`copy\` copies`;
  if (spare === 0) return `${start} all of ${quoted(source)}, which is just as long.`;
  if (spare > 0) return `${start} all of the shorter ${quoted(source)}, and the rest keeps its zero values.`;
  if (spare < 0) return `${start} only that many elements of the longer ${quoted(source)}.`;
  return `${start} the elements of ${quoted(source)}, up to that many.`;
}

function toOtherLength({ name, value }: Captures): Change | undefined {
  const made = madeSlice(value);
  if (!name || !made || !firstCopiedInto(name)) return undefined;
  const room = filled(name, made.size);
  return {
    replacements: [made.toggle],
    before: made.isFilled ? room : nothing(name),
    after: made.isFilled ? nothing(name) : room,
  };
}

function makeRoom({ statement, name, type }: Captures): Change | undefined {
  const source = firstCopiedInto(name);
  if (!statement || !name || !type || type.type !== "slice_type" || !source || !functionAround(name)) return undefined;
  return {
    replacements: [replace(statement, `${name.text} := make(${type.text}, len(${source.text}))`)],
    before: nothing(name),
    after: `\`${name.text}\` is as long as \`${source.text}\`, so \`copy\` copies every element.`,
  };
}

function copied(declaration: string): string {
  return `a := []int{1, 2}\n${declaration}\ncopy(b, a)\nfmt.Println(b)`;
}

function emptyLiteral({ name, value }: Captures): Change | undefined {
  const [source, body] = [firstCopiedInto(name), field(value, "body")];
  const [room, offered] = [knownLength(value), knownLength(source)];
  if (!name || !body || !room || !offered || room === offered) return undefined;
  const rest =
    room > offered ? `the rest of ${quoted(name)} stays as it was` : `the rest of ${quoted(source)} is left out`;
  return {
    replacements: [replace(body, "{}")],
    before: `${quoted(name)} has a length of ${room} and ${quoted(source)} of ${offered}, so \`copy\` overwrites the first ${Math.min(room, offered)}, and ${rest}.`,
    after: nothing(name),
  };
}

export const rule: Rule = {
  title: "copy stops at the shorter slice",
  text: "`copy` copies as many elements as the shorter of its two slices has. It never grows the destination, whatever its capacity.",
  link: "https://go.dev/ref/spec#Appending_and_copying_slices",
  terms: ["copy(", "copy function", "destination"],
  edits: [
    {
      query: INITIALISED,
      expects: "other-output",
      change: toOtherLength,
      example: { code: copied("b := make([]int, 2)"), becomes: "make([]int, 0, 2)" },
    },
    {
      query: UNINITIALISED,
      expects: "other-output",
      change: makeRoom,
      example: { code: copied("var b []int"), becomes: "make([]int, len(a))" },
    },
    {
      query: INITIALISED,
      expects: "other-output",
      change: emptyLiteral,
      example: { code: copied("b := []int{7, 8, 9}"), becomes: "b := []int{}" },
    },
  ],
};
