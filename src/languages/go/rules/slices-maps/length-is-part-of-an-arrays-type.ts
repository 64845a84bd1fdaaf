import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { type Mend, quoted } from "../../lookups/two-sides.ts";
import { isSameType } from "../../lookups/type-definitions.ts";
import { typeOf } from "../../names.ts";

function matchLength(value: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const [type, another] = value.tree.rootNode
    .descendantsOfType("array_type")
    .filter(({ text }) => isSameType(text, wants));
  if (!type || another || value.type === "binary_expression") return undefined;
  return {
    replacements: [replace(type, has)],
    sound: `${quoted(value)} has the type ${quoted(has)}, which is the very type that is needed, length and all.`,
    broken: `${quoted(value)} has the type ${quoted(has)} where ${quoted(wants)} is needed, and an array is never cut or padded to fit.`,
  };
}

function matchOperands(comparison: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const [left, right] = [field(comparison, "left"), field(comparison, "right")];
  const type = typeOf(right);
  if (comparison.type !== "binary_expression" || !type?.type.endsWith("array_type")) return undefined;
  return {
    replacements: [replace(type, has)],
    sound: `${quoted(left)} and ${quoted(right)} both have the type ${quoted(has)}, so they can be compared, element by element.`,
    broken: `${quoted(left)} is a ${quoted(has)} and ${quoted(right)} is a ${quoted(wants)}. Those are different types, so the comparison is refused rather than false.`,
  };
}

export const rule: Rule = {
  title: "An array's length is part of its type",
  text: "Arrays of different lengths are different types, so one can't be assigned to or compared with the other.",
  link: "https://go.dev/ref/spec#Array_types",
  terms: ["array"],
  error: {
    codes: ["IncompatibleAssign", "MismatchedTypes"],
    message: /of type \[\d+\](\w+)\) as \[\d+\]\1 value|mismatched types \[\d+\](\w+) and \[\d+\]\2\)/,
  },
  example: "fmt.Println([1]int{} == [2]int{})",
  edits: [
    mismatchEdit({ code: "a := [3]int{}\nvar b [2]int = a\nfmt.Println(b)", becomes: "b [3]int" }, matchLength),
    mismatchEdit({ code: "a := [1]int{}\nb := [2]int{}\nfmt.Println(a == b)", becomes: "b := [1]int" }, matchOperands),
  ],
};
