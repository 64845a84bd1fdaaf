import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { typeOf } from "../../names.ts";

function toSlice({ name, element }: Captures, { faults }: Subject): Change | undefined {
  const respelling = respellingOf(name);
  if (!name || !element || !respelling?.wasArray || !isBlamed(element, faults)) return undefined;
  return {
    replacements: [replace(respelling.type, respelling.other)],
    before: `\`${name.text}\` is an array, whose length is part of its type, so the compiler sees that \`${element.text}\` is past its end.`,
    after: `\`${name.text}\` is a slice, whose length is no part of its type, so \`${element.text}\` is checked only at run time.`,
  };
}

function lengthen({ name, element }: Captures, { faults }: Subject): Change | undefined {
  const length = field(typeOf(name), "length");
  const index = Number(field(element, "index")?.text);
  if (!name || !element || !length || !isBlamed(element, faults) || !(index >= Number(length.text))) return undefined;
  return mending([replace(length, `${index + 1}`)], {
    sound: `${quoted(name)} has ${index + 1} elements, counted from 0, so ${quoted(element)} is its last.`,
    broken: `The length of ${quoted(name)}, ${length.text}, is part of its type, and indexes start at 0, so the compiler sees that ${quoted(element)} is past its end.`,
  });
}

export const rule: Rule = {
  title: "A constant index is checked by the compiler",
  text: "A constant index can never be negative. For an array or a constant string the compiler knows the length too, so it refuses a constant index that is out of range.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["out of bounds", "constant index", "negative ind"],
  error: {
    codes: ["InvalidIndex"],
    message: /index .*(out of bounds|must not be negative)/,
    where: (root, { line }) =>
      root.descendantsOfType(["index_expression", "slice_expression"]).some((node) => isOnLine(node, line)),
  },
  edits: [
    {
      query: "(index_expression operand: (identifier) @name) @element",
      expects: "compiles",
      change: toSlice,
      example: { code: "a := [2]int{1, 2}\nfmt.Println(a[2])", becomes: "[]int{1, 2}" },
    },
    {
      query: "(index_expression operand: (identifier) @name) @element",
      expects: "compiles",
      change: lengthen,
      example: { code: "var a [2]int\na[2] = 1\nfmt.Println(a)", becomes: "[3]int" },
    },
  ],
  example: "a := [2]int{1, 2}\nfmt.Println(a[2])",
};
