import type { Fault } from "../../../language.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";

/** Whether the error is about a whole operation, which has its operands' type. */
function blamesOperation(root: SyntaxNode, { line, message }: Fault): boolean {
  const blamed = message.split(" (constant ")[0]?.replaceAll(" ", "");
  return root
    .descendantsOfType("binary_expression")
    .some((node) => isOnLine(node, line) && node.text.replaceAll(" ", "") === blamed);
}

export const rule: Rule = {
  title: "Arithmetic on a typed constant can't overflow",
  text: "Arithmetic on constants is done exactly, by the compiler. If an operand has a type, the result has that type too and must fit it: it does not wrap around as it would with variables.",
  link: "https://go.dev/ref/spec#Constant_expressions",
  terms: ["overflow", "typed constant"],
  error: {
    codes: ["NumericOverflow", "InvalidConstVal"],
    message: /\(constant -?\d+ of .*\) overflows u?int\d*$/,
    where: blamesOperation,
  },
  example: "fmt.Println(uint8(255) + uint8(1))",
};
