import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, isOnLine } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function toSlice({ name, element }: Captures, { faults }: Subject): Change | undefined {
  const respelling = respellingOf(name);
  if (!name || !element || !respelling?.wasArray || !isBlamed(element, faults)) return undefined;
  return {
    replacements: [replace(respelling.type, respelling.other)],
    before: `\`${name.text}\` is an array, whose length is part of its type, so the compiler sees that \`${element.text}\` is past its end.`,
    after: `\`${name.text}\` is a slice, whose length is no part of its type, so \`${element.text}\` is checked only at run time.`,
  };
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
  ],
  example: "a := [2]int{1, 2}\nfmt.Println(a[2])",
};
