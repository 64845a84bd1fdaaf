import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "fill");
  const [value] = call?.values ?? [];
  const [length] = calleeOf(call?.receiver) === "Array" ? argumentsOf(call?.receiver) : [];
  if (!value || !length || !(/^(object|array)$/.test(value.type) || methodCall(value, "fill"))) return undefined;
  return {
    replacements: [replace(node, `Array.from({ length: ${length.text} }, () => (${value.text}))`)],
    before: `${quoted(value)} is made once, and \`fill\` puts that one object in every slot, so a change through one slot is seen in all.`,
    after: `\`Array.from\` calls its function for each slot, so each gets its own ${quoted(value)}.`,
  };
}

export const rule: Rule = {
  title: "`fill` puts the same object in every slot",
  text: "`fill` copies a reference, not the object that it refers to.",
  link: mdn("Global_Objects/Array/fill"),
  terms: ["fill"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "const rows = Array(2).fill([]);\nrows[0].push(1);\nconsole.log(rows[1]);",
      "Array.from",
    ]),
  ],
};
