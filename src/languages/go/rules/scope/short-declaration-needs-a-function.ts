import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, isOnLine, type SyntaxNode } from "../../../syntax.ts";

function isShortDeclaration(root: SyntaxNode, { line }: Fault): boolean {
  return root.namedChildren.some((node) => node.type === "short_var_declaration" && isOnLine(node, line));
}

function toVar({ left, operator }: Captures): Change | undefined {
  if (!left || !operator) return undefined;
  return {
    replacements: [insertBefore(left, "var "), replace(operator, "=")],
    before: `\`${left.text}\` is declared with \`:=\` outside any function.`,
    after: `\`${left.text}\` is declared with \`var\`, which is allowed outside a function.`,
  };
}

export const rule: Rule = {
  title: ":= works only inside a function",
  text: "`:=` is a statement, and statements belong in functions. At package level every declaration starts with a keyword, such as `var`.",
  link: "https://go.dev/ref/spec#Short_variable_declarations",
  terms: ["outside function", "outside a function", "package level", "short variable"],
  error: { codes: [""], message: /non-declaration statement outside function body/, where: isShortDeclaration },
  edits: [
    {
      query: '(source_file (short_var_declaration left: (_) @left ":=" @operator))',
      expects: "compiles",
      change: toVar,
      example: { code: "package main\n\nn := 1\n\nfunc main() { fmt.Println(n) }", becomes: "var n = 1" },
    },
  ],
};
