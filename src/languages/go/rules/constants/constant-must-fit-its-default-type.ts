import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";

function declaresWithoutType(root: SyntaxNode, { line, message }: Fault): boolean {
  return root
    .descendantsOfType(["var_spec", "short_var_declaration"])
    .filter((node) => isOnLine(node, line) && !field(node, "type"))
    .flatMap((node) => (field(node, "value") ?? field(node, "right"))?.namedChildren ?? [])
    .some(({ text }) => message.replaceAll(" ", "").startsWith(`cannotuse${text.replaceAll(" ", "")}(`));
}

export const rule: Rule = {
  title: "An untyped constant must fit its default type",
  text: "An untyped constant may be too big for any type. But a variable declared from it with no type gets the default one, such as `int`, or `rune` (32 bits) for a character, and the value must fit that.",
  link: "https://go.dev/ref/spec#Constants",
  terms: ["default type", "overflow"],
  error: {
    codes: ["NumericOverflow"],
    message: /\(untyped .*\) as (int|rune|float64) value in (variable declaration|assignment) \(overflows\)$/,
    where: declaresWithoutType,
  },
  example: "const big = 1 << 70\nsize := big\nfmt.Println(size)",
};
