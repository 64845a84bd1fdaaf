import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsFor, argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { HANDED_ON, sharerName, sharerOf, sharesSlice } from "../../lookups/shared-elements.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { INITIALISED } from "../../lookups/variable-uses.ts";
import { declarationOf, rootName } from "../../names.ts";

/** The step that the output also rests on where the same parameter gets slices in other calls. */
function otherCalls(value: SyntaxNode, sharer: SyntaxNode): string {
  const others = argumentsFor(sharer).filter(
    (each) => each.id !== value.id && rootName(each) && !isCallTo(each, "slices.Clone"),
  );
  const listed = [...new Set(others.map((each) => quoted(each)))].join(" and ");
  return listed && ` Where it is given ${listed} with no clone, its writes reach the caller's elements.`;
}

function toOtherCopy({ value }: Captures, fromClone: boolean): Change | undefined {
  if (!value || fromClone !== isCallTo(value, "slices.Clone")) return undefined;
  const source = fromClone ? argumentsOf(value)[0] : value;
  const [original, sharer] = [rootName(source), source && sharerOf(value, source)];
  if (!source || !original || !sharer || kindOf(source) !== "slice") return undefined;
  const shared = sharesSlice(sharer, source);
  const rest = otherCalls(value, sharer);
  const cloned = `${sharerName(sharer)} gets a new array from \`slices.Clone\`, so it shares no elements with \`${original.text}\`.${rest}`;
  return fromClone
    ? { replacements: [replace(value, source.text)], before: cloned, after: shared }
    : { replacements: [replace(value, `slices.Clone(${value.text})`)], before: shared, after: cloned };
}

function tail(value: string): string {
  return `a := []int{1, 2, 3}\nb := ${value}\nb[0] = 9\nfmt.Println(a)`;
}

/** The slice that a variable is made a whole copy of, by `make` and `copy` or by `append`, and the `copy` statement. */
function copiedInto({ statement, name, value }: Captures): { source?: SyntaxNode | null; filling?: SyntaxNode } {
  const [first, second, third] = argumentsOf(value);
  if (!first || !second || third) return {};
  if (isCallTo(value, "append")) {
    const isFresh = first.text.endsWith("{}") || first.text.endsWith("(nil)");
    return isFresh && second.type === "variadic_argument" ? { source: second.firstNamedChild } : {};
  }
  const filling = statement?.nextNamedSibling;
  if (!isCallTo(value, "make") || !filling || !isCallTo(filling.firstNamedChild, "copy")) return {};
  const [target, source] = argumentsOf(filling.firstNamedChild);
  return target?.text === name?.text && second.text === `len(${source?.text})` ? { source, filling } : {};
}

function assignInstead(captures: Captures): Change | undefined {
  const { name, value } = captures;
  const { source, filling } = copiedInto(captures);
  if (!name || !value || !source || kindOf(source) !== "slice" || !sharerOf(value, source)) return undefined;
  const isParameter = declarationOf(rootName(source))?.node.type === "parameter_declaration";
  const caller = isParameter ? " A slice parameter in turn shares its elements with the caller's slice." : "";
  return {
    replacements: [replace(value, source.text), ...(filling ? [remove(filling)] : [])],
    before: `${quoted(name)} has an array of its own, which \`${filling ? "copy" : "append"}\` fills from ${quoted(source)}, so a write to one does not show in the other.`,
    after: sharesSlice(name, source) + caller,
  };
}

export const rule: Rule = {
  title: "Slices share their array",
  text: "Slicing, assigning or passing a slice copies no elements: the new slice refers to the same array. `slices.Clone` or `copy` makes an independent one.",
  link: "https://go.dev/ref/spec#Slice_types",
  terms: ["underlying array", "backing array", "subslic", "reslic", "slices.Clone"],
  edits: [
    {
      query: HANDED_ON,
      expects: "other-output",
      change: (captures) => toOtherCopy(captures, false),
      example: { code: tail("a[1:]"), becomes: "slices.Clone(a[1:])" },
    },
    {
      query: HANDED_ON,
      expects: "other-output",
      change: (captures) => toOtherCopy(captures, true),
      example: { code: tail("slices.Clone(a)"), becomes: "b := a\n" },
    },
    {
      query: INITIALISED,
      expects: "other-output",
      change: assignInstead,
      example: { code: tail("make([]int, len(a))\ncopy(b, a)"), becomes: "b := a\n\tb[0]" },
    },
  ],
};
