import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { conversionOf, isLiteral, shapeOfValue, staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf, usesOf } from "../../names.ts";

/** The literal, or converted literal, that an operand is or always holds. */
function contentOf(operand: SyntaxNode | undefined): SyntaxNode | undefined {
  if (isLiteral(operand)) return operand;
  const variable = operand?.type === "identifier" ? declarationOf(operand) : undefined;
  if (!variable || shapeOfValue(operand) !== "interface") return undefined;
  return usesOf(variable).every(({ parent }) => parent?.type === "binary_expression") ? variable.value : undefined;
}

function retype({ left, right }: Captures): Change | undefined {
  const [one, other] = [contentOf(left), contentOf(right)];
  if (!one || !other || (isLiteral(left) && isLiteral(right))) return undefined;
  const [number, otherNumber] = [one, other].map((node) => conversionOf(node)?.operand ?? node);
  if (number?.type !== "int_literal" || number.text !== otherNumber?.text) return undefined;
  const [type, otherType] = [staticType(one), staticType(other)];
  const same = `Both ${quoted(left)} and ${quoted(right)} are the ${quoted(type)} ${number.text}, so type and value match and they are equal.`;
  const different = (second?: string): string =>
    `${quoted(left)} gives the type ${quoted(type)} and ${quoted(right)} gives ${quoted(second)}, so they are unequal though both numbers are ${number.text}.`;
  if (type !== otherType)
    return { replacements: [replace(other, one.text)], before: different(otherType), after: same };
  if (type !== "int") return undefined;
  return { replacements: [replace(other, `int64(${number.text})`)], before: same, after: different("int64") };
}

export const rule: Rule = {
  title: "Equal interfaces hold the same type",
  text: "An interface value equals another value only if the types are identical and the values are equal. A number in an interface is never converted for the comparison.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["dynamic type", "interface equality", "comparing interface", "interface comparison"],
  edits: [
    {
      query: `(binary_expression left: (_) @left operator: ["==" "!="] right: (_) @right)`,
      expects: "other-output",
      change: retype,
      example: { code: "var a any = 1\nvar b any = 1\nfmt.Println(a == b)", becomes: "int64(1)" },
    },
  ],
};
