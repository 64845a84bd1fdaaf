import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { asOperand, type Mend, quoted } from "../../lookups/two-sides.ts";
import { isNumber } from "../../lookups/type-definitions.ts";

function spellOut(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const conversion = enclosing(node, "call_expression", "type_conversion_expression");
  if (conversion?.text !== `${wants}(${node.text})`) return undefined;
  if (wants === `[]${has}`) {
    const literal = `${wants}{${node.text}}`;
    return {
      replacements: [replace(conversion, literal)],
      sound: `With braces, ${quoted(literal)} is a literal that holds ${quoted(node)} as its one element, so nothing is converted.`,
      broken: `With parentheses, ${quoted(conversion)} is a conversion, and a single ${quoted(has)} does not convert to a slice of them.`,
    };
  }
  if (wants !== "bool" || !isNumber(node.tree.rootNode, has)) return undefined;
  const test = `${asOperand(node)} != 0`;
  return {
    replacements: [replace(conversion, test)],
    sound: `The comparison ${quoted(test)} gives a boolean, so the number needs no converting.`,
    broken: `${quoted(node)} is a number, and no number converts to \`bool\`, not even 0 or 1.`,
  };
}

export const rule: Rule = {
  title: "Only some types convert",
  text: "A conversion needs an assignable value, the same underlying type, unnamed pointers to such types, or a listed pair such as two real numbers, or a string and a byte slice. It never parses or formats a value.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["cannot convert", "conversion", "cast", "strconv"],
  error: { codes: ["InvalidConversion"] },
  example: "n := 1\nfmt.Println(bool(n))",
  edits: [mismatchEdit({ code: "n := 1\nfmt.Println([]int(n))", becomes: "[]int{n}" }, spellOut)],
};
