import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function keysOf(member: SyntaxNode): string[] {
  const spread = member.type === "spread_element" && member.firstNamedChild && originOf(member.firstNamedChild);
  return spread
    ? spread.type === "object"
      ? spread.namedChildren.flatMap(keysOf)
      : []
    : [(field(member, "key") ?? member).text];
}

function change(node: SyntaxNode): Change | undefined {
  for (const [index, early] of node.namedChildren.entries()) {
    const late = node.namedChildren
      .slice(index + 1)
      .findLast((each) => keysOf(each).some((key) => keysOf(early).includes(key)));
    if (!late) continue;
    const key = keysOf(late).find((each) => keysOf(early).includes(each));
    const isRead = nodesOf(node.tree.rootNode, "member_expression").some(
      (each) => field(each, "property")?.text === key,
    );
    const told = (first: SyntaxNode, last: SyntaxNode): string =>
      `Both ${quoted(first)} and ${quoted(last)} set ${quoted(key)}. The later one gives the value${isRead || new Set(node.namedChildren.flatMap(keysOf)).size === 1 ? "" : ", and the key stays where it first appeared"}.`;
    return { replacements: swap(early, late), before: told(early, late), after: told(late, early) };
  }
  return undefined;
}

export const rule: Rule = {
  title: "The last value for a key wins",
  text: "An object literal is filled in from left to right, spreads included, so a later value replaces an earlier one with the same key.",
  link: mdn("Operators/Spread_syntax#overriding_properties"),
  terms: ["overrid", "overwrit", "same key", "duplicate", "same name"],
  edits: [
    oneWay("object", "other-output", change, [
      "const base = { port: 1 };\nconsole.log({ port: 2, ...base }.port);",
      "...base, port",
    ]),
  ],
};
