import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const call = methodCall(node, "includes", "indexOf", "has", "get");
  const [sought] = call?.values ?? [];
  const stored = nodesOf(root, "object", "array").find(
    ({ text, startIndex }) => text === sought?.text && startIndex < sought.startIndex,
  );
  if (!call || !sought || !stored || !root.firstChild || /\bitem\b/.test(root.text)) return undefined;
  return {
    replacements: [
      insertBefore(root.firstChild, `const item = ${stored.text};\n`),
      replace(stored, "item"),
      replace(sought, "item"),
    ],
    before: `The ${quoted(sought)} given to ${quoted(call.name)} is a new object. It only looks like the one that was stored, so it is not found.`,
    after: `${quoted(call.name)} is given the very object that was stored, so it is found. One that only looked the same would not be.`,
  };
}

export const rule: Rule = {
  title: "Arrays, sets and maps find an object by identity",
  text: "`includes`, `indexOf`, `has` and `get` match an object only with itself, never with one that has the same contents.",
  link: mdn("Global_Objects/Map#key_equality"),
  terms: ["reference", "identity"],
  edits: [
    oneWay("call_expression", "other-output", change, ["console.log([{ id: 1 }].includes({ id: 1 }));", "(item)"]),
  ],
};
