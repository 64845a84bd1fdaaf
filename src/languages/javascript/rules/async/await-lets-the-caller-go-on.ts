import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, nameOf, ownNodes } from "../../lookups/calls.ts";
import { worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { orderIn } from "../../lookups/event-loop.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { FUNCTIONS } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [value, home, order] = [node.firstNamedChild, enclosing(node, ...FUNCTIONS), orderIn(root)];
  if (
    !value ||
    !home ||
    !order ||
    !isDiscarded(node) ||
    ownNodes(home, "await_expression").length > 1 ||
    /\b(try|throw|reject)\b/.test(root.text)
  )
    return undefined;
  const name = nameOf(home) ? quoted(nameOf(home)) : "the async function";
  const isPlain = worked(value) !== undefined;
  return {
    replacements: [isPlain && node.parent ? remove(node.parent) : replace(node, value.text)],
    before: sentences(
      `${quoted(node)} suspends ${name}${isPlain ? ", although that is no promise" : " until that has settled"}, and its caller goes on meanwhile.`,
      order,
    ),
    after: sentences(
      `With no \`await\`, ${name} runs to its end in one go, like any other function, and waits for nothing that it starts.`,
      /\b(then|setTimeout)\b/.test(root.text) && order.replace(/ An async function runs[^.]*\./, ""),
    ),
  };
}

export const rule: Rule = {
  title: "`await` suspends only its own function",
  text: "An async function runs synchronously up to its first `await`. There it returns to its caller, and the rest runs later, even if the value was ready.",
  link: mdn("Operators/await#control_flow_effects_of_await"),
  terms: ["await"],
  edits: [
    oneWay("await_expression", "other-output", change, [
      'async function load() {\n  await null;\n  console.log("a");\n}\nload();\nconsole.log("b");',
      "{\n  console",
    ]),
  ],
};
