import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, isDiscarded, methodCall, parametersOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "forEach");
  const [callback] = call?.values ?? [];
  const [item, ...others] = parametersOf(callback);
  const body = field(callback, "body");
  if (
    !call ||
    !node.parent ||
    !item ||
    others.length > 0 ||
    !body ||
    !hasKeyword(callback, "async") ||
    !isDiscarded(node)
  )
    return undefined;
  return {
    replacements: [
      replace(
        node.parent,
        `for (const ${(field(item, "pattern") ?? item).text} of ${call.receiver.text}) ${body.text}`,
      ),
    ],
    before:
      "`forEach` ignores the promises that its async callback returns. It starts every call, each runs as far as its `await`, and the code after the loop goes on before any of them finishes.",
    after:
      "In a `for...of` loop each `await` suspends the function around it, so the passes run one after another, and the code after the loop waits for them all.",
  };
}

export const rule: Rule = {
  title: "`forEach` does not wait",
  text: "`forEach` takes no notice of promises. To wait for each step, use `for...of` with `await`.",
  link: mdn("Global_Objects/Array/forEach#description"),
  terms: ["forEach"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "async function sum() {\n  let all = 0;\n  [4].forEach(async (n) => { await null; all += n; });\n  console.log(all);\n}\nsum();",
      "for (const n",
    ]),
  ],
};
