import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { HANDED_ON, sharerName, sharerOf, sharesSlice } from "../../lookups/shared-elements.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { rootName } from "../../names.ts";

function toOtherCopy({ value }: Captures, fromClone: boolean): Change | undefined {
  if (!value || fromClone !== isCallTo(value, "slices.Clone")) return undefined;
  const source = fromClone ? argumentsOf(value)[0] : value;
  const [original, sharer] = [rootName(source), source && sharerOf(value, source)];
  if (!source || !original || !sharer || kindOf(source) !== "slice") return undefined;
  const shared = sharesSlice(sharer, source);
  const cloned = `${sharerName(sharer)} gets a new array from \`slices.Clone\`, so it shares no elements with \`${original.text}\`.`;
  return fromClone
    ? { replacements: [replace(value, source.text)], before: cloned, after: shared }
    : { replacements: [replace(value, `slices.Clone(${value.text})`)], before: shared, after: cloned };
}

function tail(value: string): string {
  return `a := []int{1, 2, 3}\nb := ${value}\nb[0] = 9\nfmt.Println(a)`;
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
  ],
};
