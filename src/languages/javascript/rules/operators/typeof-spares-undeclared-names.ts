import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, isPrinted } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { bindingOf, bindingsOf, isWritten, mentionsIn } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const name = field(node, "argument");
  const isUndeclared = name?.type === "identifier" && !bindingOf(name) && !(name.text in globalThis);
  const mentions = mentionsIn(node.tree.rootNode).filter(({ text }) => text === name?.text);
  if (!isUndeclared || !hasKeyword(node, "typeof") || !isPrinted(node) || mentions.some(isWritten)) return undefined;
  const inner = bindingsOf(node).find((each) => each.name.text === name.text);
  const where =
    inner?.kind === "function_expression"
      ? "The name of a function expression is seen only inside that function, so out here"
      : inner
        ? "Outside the function or block that declares it,"
        : undefined;
  const fact = where ? `${where} there is no ${quoted(name)}.` : `Nothing declares ${quoted(name)}.`;
  return {
    replacements: [replace(node, name.text)],
    before: `${fact} \`typeof\` does not throw for such a name, and gives \`"undefined"\`.`,
    after: `${fact} Reading such a name throws: it does not give \`undefined\`.`,
  };
}

export const rule: Rule = {
  title: "`typeof` is safe on a name that is not declared",
  text: 'Reading an undeclared name throws a `ReferenceError`, except under `typeof`, which gives `"undefined"`.',
  link: mdn("Operators/typeof#interaction_with_undeclared_and_uninitialized_variables"),
  terms: ["typeof", "undeclared"],
  panic: /ReferenceError: \S+ is not defined/,
  sharesPanic: true,
  edits: [oneWay("unary_expression", "panics", change, ["console.log(typeof nowhere);", "log(nowhere)"])],
};
