import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { sharerName, sharerOf, sharesSlice } from "../../lookups/shared-elements.ts";
import { elementWritesTo, mentionsOf } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

function toOtherKind({ value }: Captures): Change | undefined {
  const respelling = respellingOf(value);
  const copy = value && sharerOf(value, value);
  if (!value || !respelling || !copy) return undefined;
  // Ranging over an array copies it too, which is another rule.
  const loops = mentionsOf(value).flatMap((use) => (use.parent?.type === "range_clause" && use.parent.parent) || []);
  if (loops.some((loop) => elementWritesTo(value).some((place) => contains(loop, place)))) return undefined;
  const { wasArray, type, other } = respelling;
  const written = declarationOf(copy)?.type;
  if (written && written.type !== "slice_type" && written.type !== "array_type") return undefined;
  const copied = `${sharerName(copy)} is a copy of the whole array \`${value.text}\`, so a write to one does not show in the other.`;
  const shared = sharesSlice(copy, value);
  return {
    replacements: [replace(type, other), ...(written ? [replace(written, other)] : [])],
    before: wasArray ? copied : shared,
    after: wasArray ? shared : copied,
  };
}

export const rule: Rule = {
  title: "An array is copied, a slice shares",
  text: "Assigning or passing an array copies all of its elements. A slice only refers to an array, so its copy reaches the same elements.",
  link: "https://go.dev/ref/spec#Representation_of_values",
  terms: ["array"],
  edits: [
    {
      query: "(expression_list (identifier) @value)",
      expects: "other-output",
      change: toOtherKind,
      example: { code: "a := [2]int{1, 2}\nb := a\nb[0] = 9\nfmt.Println(a)", becomes: "[]int{1, 2}" },
    },
    {
      query: "(argument_list (identifier) @value)",
      expects: "other-output",
      change: toOtherKind,
      example: {
        code: "func reset(s []int) { s[0] = 0 }\na := []int{1, 2}\nreset(a)\nfmt.Println(a)",
        becomes: "reset(s [2]int)",
      },
    },
  ],
};
