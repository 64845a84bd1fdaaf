import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { shown, worked } from "../../lookups/coercion.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const call = methodCall(node, "sort", "toSorted");
  const list = call && originOf(call.receiver);
  const items = list?.type === "array" ? list.namedChildren.map((item) => worked(item)?.value) : [];
  const [comparator] = call?.values ?? [];
  const values = field(node, "arguments");
  if (!call || !values || items.length < 2 || items.some((item) => typeof item !== "number")) return undefined;
  if (comparator && !/^\((\w+), (\w+)\) => \1 - \2$/.test(comparator.text)) return undefined;
  const sorted = items.toSorted();
  const at = sorted.findIndex((item, index) => Number(item) > Number(sorted[index + 1]));
  const inPlace =
    call.name.text === "sort" &&
    call.receiver.type === "identifier" &&
    isDiscarded(node) &&
    `It sorts ${quoted(call.receiver)} in place.`;
  return {
    isFirst: !comparator,
    replacements: [replace(values, comparator ? "()" : "((a, b) => a - b)")],
    first: sentences(
      `With no comparator, ${quoted(call.name)} compares the numbers as strings, so ${shown(`${sorted[at]}`)} comes before ${shown(`${sorted[at + 1]}`)}.`,
      inPlace,
    ),
    second: sentences(
      `The comparator subtracts, so ${quoted(call.name)} orders the numbers by size, and not as strings.`,
      inPlace,
    ),
  };
}

export const rule: Rule = {
  title: "`sort` compares strings by default",
  text: "Without a comparator, `sort` converts the elements to strings and orders those.",
  link: mdn("Global_Objects/Array/sort"),
  terms: ["sort"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    "console.log([20, 3].sort());",
    "sort()",
    "sort((a, b) => a - b)",
  ]),
};
