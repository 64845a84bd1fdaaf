import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const call = methodCall(node, "replace", "replaceAll");
  const spot = wordAt(call?.name, "replace", "replaceAll");
  const [pattern] = call?.values ?? [];
  if (!spot || pattern?.type !== "string") return undefined;
  return {
    ...spot,
    first: `Given a string, \`replace\` changes only the first ${quoted(pattern)}.`,
    second: `\`replaceAll\` changes every ${quoted(pattern)}.`,
  };
}

export const rule: Rule = {
  title: "`replace` changes only the first match",
  text: "`replace` stops after one match, unless it is given a regular expression with the `g` flag.",
  link: mdn("Global_Objects/String/replace"),
  terms: ["replace"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    'console.log("a-b-c".replace("-", "+"));',
    "replace(",
    "replaceAll(",
  ]),
};
