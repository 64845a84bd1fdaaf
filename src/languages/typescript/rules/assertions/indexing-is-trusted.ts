import { isBlamed, oneWay } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";

function change(node: SyntaxNode, subject: Subject): Change | undefined {
  const dot = node.nextSibling;
  if (dot?.text !== "." || !isBlamed(node, subject)) return undefined;
  return {
    replacements: [replace(dot, "?.")],
    before: `The compiler assumes that ${quoted(node)} is there, even in strict mode, so it compiles. When it runs that is \`undefined\`, and reading from it throws.`,
    after: `${quoted(node)} is \`undefined\`, although its type does not say so. \`?.\` checks for that, so the chain gives \`undefined\`.`,
  };
}

export const rule: Rule = {
  title: "An index is assumed to be there",
  text: "Indexing an array or a record gives the element's type, without `undefined`. `strict` does not include `noUncheckedIndexedAccess`.",
  link: "https://www.typescriptlang.org/tsconfig/#noUncheckedIndexedAccess",
  terms: ["noUncheckedIndexedAccess", "out of bounds", "unsound"],
  panic: /Cannot read properties of undefined/,
  sharesPanic: true,
  edits: [
    oneWay("subscript_expression", "runs", change, [
      "const words: string[] = [];\nconsole.log(words[0].length);",
      "]?.",
    ]),
  ],
};
