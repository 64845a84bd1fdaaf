import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { typeOf } from "../../names.ts";

function toSlice({ operand }: Captures, { faults }: Subject): Change | undefined {
  const isLiteral = operand?.type === "composite_literal";
  const type = isLiteral ? typeOf(operand) : field(typeOf(field(operand, "operand")), "value");
  if (!operand || !type?.type.endsWith("array_type") || !isBlamed(operand, faults)) return undefined;
  const what = isLiteral ? "literal" : "stored in a map";
  return {
    replacements: [replace(type, `[]${field(type, "element")?.text}`)],
    before: `${quoted(operand)} is an array ${what}, so it has no address for a slice to point to.`,
    after: `What is sliced is a slice ${what}. It already points to an array, so it need not be addressable itself.`,
  };
}

export const rule: Rule = {
  title: "Only an addressable array can be sliced",
  text: "A slice points into its array, so an array must be addressable to be sliced. An array literal, or an array in a map or returned by a call, is not: store it in a variable first.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["addressab", "unaddressab"],
  error: { codes: ["NonSliceableOperand"], message: /unaddressable value/ },
  edits: [
    {
      query: "(slice_expression operand: [(composite_literal) (index_expression)] @operand)",
      expects: "compiles",
      change: toSlice,
      example: { code: 'm := map[string][2]int{"a": {1, 2}}\nfmt.Println(m["a"][1:])', becomes: "map[string][]int" },
    },
  ],
  example: "fmt.Println([2]int{1, 2}[:])",
};
