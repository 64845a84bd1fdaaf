import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isShown, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "forEach");
  if (!call || !isShown(node)) return undefined;
  return {
    replacements: [replace(call.name, "map")],
    before: "`forEach` drops whatever its function returns, and itself always gives `undefined`.",
    after: "`map` collects what its function returns for each element into a new array.",
  };
}

export const rule: Rule = {
  title: "`forEach` returns nothing",
  text: "`forEach` is only for side effects, and gives `undefined`. `map` gives an array of the results.",
  link: mdn("Global_Objects/Array/forEach#return_value"),
  terms: ["forEach"],
  edits: [oneWay("call_expression", "other-output", change, ["console.log([1].forEach((n) => n + 1));", ".map"])],
};
