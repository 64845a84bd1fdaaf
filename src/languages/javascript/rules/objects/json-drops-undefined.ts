import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { isObject, kindOf, originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [value, ...others] = calleeOf(node) === "JSON.stringify" ? argumentsOf(node) : [];
  const holder = value && others.length === 0 ? originOf(value) : undefined;
  const items = holder?.namedChildren.map((each) => field(each, "value") ?? each) ?? [];
  const lost = items.filter((item) => /^(undefined|function)$/.test(kindOf(item)) || calleeOf(item) === "Symbol");
  if (!lost[0] || !isObject(holder) || /\b(NaN|Infinity|Date|toJSON)\b/.test(holder?.text ?? "")) return undefined;
  const fate = holder?.type === "array" ? "in an array each becomes `null`" : "a property that holds one is left out";
  return {
    replacements: lost.map((item) => replace(item, holder?.type === "array" ? "0" : "null")),
    before: `JSON has no \`undefined\`, functions or symbols, so ${fate}, as with ${quoted(lost[0].parent?.type === "pair" ? lost[0].parent : lost[0])}.`,
    after: `JSON has a form for ${holder?.type === "array" ? "`0`" : "`null`"}, so it is kept, which \`undefined\`, a function or a symbol would not be.`,
  };
}

export const rule: Rule = {
  title: "JSON drops what it can't hold",
  text: "`JSON.stringify` leaves out properties that are `undefined`, functions or symbols, and writes `null` for them in an array.",
  link: mdn("Global_Objects/JSON/stringify#description"),
  terms: ["JSON", "serializ"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "console.log(JSON.stringify({ note: undefined }));",
      "note: null",
    ]),
  ],
};
