import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(root: SyntaxNode): Change | undefined {
  const keys = nodesOf(root, "subscript_expression")
    .flatMap((each) => field(each, "index") ?? [])
    .filter((key) => kindOf(key) === "object");
  const [one, other] = new Set(keys.map(({ text }) => text));
  if (!other) return undefined;
  return {
    replacements: keys.flatMap((key) => wrap(key, "JSON.stringify(")),
    before: `A key is turned into a string, and both ${quoted(one)} and ${quoted(other)} become \`"[object Object]"\`. So they name one property, and the last write wins.`,
    after: `\`JSON.stringify\` gives ${quoted(one)} and ${quoted(other)} different strings, so they name two properties.`,
  };
}

export const rule: Rule = {
  title: "An object's keys are strings",
  text: "Any key but a symbol is converted to a string, and every plain object converts to the same one. A `Map` keeps its keys as they are.",
  link: mdn("Operators/Property_accessors#property_names"),
  terms: ["[object Object]", "stringif", "key"],
  edits: [
    oneWay("program", "other-output", change, [
      "const seen = {}, ann = { id: 1 }, bo = { id: 2 };\nseen[ann] = 1;\nseen[bo] = 2;\nconsole.log(seen[ann]);",
      "JSON.stringify",
    ]),
  ],
};
