import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall, nameOf, ownNodes, parametersOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { FUNCTIONS } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "forEach");
  const [callback] = call?.values ?? [];
  const [item, ...others] = parametersOf(callback);
  const body = field(callback, "body");
  const [exit] = ownNodes(callback, "return_statement");
  const home = enclosing(node, ...FUNCTIONS);
  if (!call || !node.parent || !item || others.length > 0 || !body || !exit || !home || !isDiscarded(node))
    return undefined;
  const outer = nameOf(home) ? quoted(nameOf(home)) : "the function around it";
  return {
    replacements: [
      replace(
        node.parent,
        `for (const ${(field(item, "pattern") ?? item).text} of ${call.receiver.text}) ${body.text}`,
      ),
    ],
    before: `${quoted(exit)} leaves only the callback. \`forEach\` drops the value and goes on to the next element, and ${outer} carries on after it.`,
    after: `A \`for...of\` loop has no callback, so ${quoted(exit)} leaves ${outer} at once.`,
  };
}

export const rule: Rule = {
  title: "`return` does not leave `forEach`",
  text: "A `return` in a callback ends only that call. `forEach` can't be stopped early, as a loop can.",
  link: mdn("Global_Objects/Array/forEach#description"),
  terms: ["forEach"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "function first() {\n  [4].forEach((n) => { return n; });\n}\nconsole.log(first());",
      "for (const n",
    ]),
  ],
};
