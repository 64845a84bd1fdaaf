import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { PRINTING } from "../../hazards.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const next = node.nextNamedSibling;
  if (
    node.namedChildCount > 0 ||
    !next ||
    !/^(statement_block|expression_statement)$/.test(next.type) ||
    PRINTING.test(next.text)
  )
    return undefined;
  return {
    replacements: [
      { from: node.startIndex, to: next.endIndex, text: `return ${next.text.replace(/;(\s*\})$/, "$1")}` },
    ],
    before:
      "The statement ends right after `return`, at the line break, so the function gives `undefined` and the next line is never reached.",
    after: "The value starts on the same line as `return`, so it is returned. On the next line it would not be.",
  };
}

function ofThrow(node: SyntaxNode): Change | undefined {
  const plain = change(node);
  return plain && { ...plain, before: `${plain.before} Reading a property of that \`undefined\` throws.` };
}

export const rule: Rule = {
  title: "A line break ends `return`",
  text: "A semicolon is inserted after a `return` that ends its line, so the value must start on the same line.",
  link: mdn("Lexical_grammar#automatic_semicolon_insertion"),
  terms: ["semicolon", "ASI"],
  panic: /Cannot read properties of undefined/,
  sharesPanic: true,
  edits: [
    oneWay("return_statement", "runs", ofThrow, [
      "function box() {\n  return\n  { size: 2 };\n}\nconsole.log(box().size);",
      "return {",
    ]),
    oneWay("return_statement", "other-output", change, [
      "function area() {\n  return\n  6 * 2;\n}\nconsole.log(area());",
      "return 6",
    ]),
  ],
};
