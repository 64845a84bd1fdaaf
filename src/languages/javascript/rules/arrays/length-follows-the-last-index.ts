import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded } from "../../lookups/calls.ts";
import { shown, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mutationsOf, originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const [list, index] = [field(left, "object"), field(left, "index") ?? field(left, "property")];
  const start = list && originOf(list);
  if (
    !index ||
    !right ||
    start?.type !== "array" ||
    !isDiscarded(node) ||
    mutationsOf(node.tree.rootNode, list?.text ?? "").length > 1
  )
    return undefined;
  const place = left?.type === "member_expression" ? index.text : worked(index)?.value;
  if (place === "length") {
    const length = Number(right.text);
    const other = length + 1 < start.namedChildCount ? length + 1 : length - 1;
    // Reading back the length that was just assigned shows nothing.
    const isEchoed = nodesOf(node.tree.rootNode, "member_expression").some(
      (each) => each.text === left?.text && each.startIndex > node.endIndex,
    );
    if (!(length < start.namedChildCount) || other < 0 || isEchoed) return undefined;
    const told = (kept: number): string =>
      `An array's length can be assigned, and ${quoted(`${left?.text} = ${kept}`)} deletes every element from index ${kept} on.`;
    return { replacements: [replace(right, `${other}`)], before: told(length), after: told(other) };
  }
  const isIndex = /^\d+$/.test(`${place}`);
  if (place === undefined || (isIndex && Number(place) <= start.namedChildCount)) return undefined;
  return {
    replacements: [replace(node, `${list?.text}.push(${right.text})`)],
    before: isIndex
      ? `${quoted(node)} is past the end, so the length becomes ${Number(place) + 1}, one more than that index. The slots between are holes, which read as \`undefined\`.`
      : `${shown(place)} is not an array index, so ${quoted(node)} sets an ordinary property, and the length does not count it.`,
    after: `\`push\` puts ${quoted(right)} right after the last element, so the length grows by one.`,
  };
}

export const rule: Rule = {
  title: "An array's length follows its last index",
  text: "An array's `length` is always more than its highest index. Writing past the end raises it, lowering it deletes elements, and keys that are not indexes leave it alone.",
  link: mdn("Global_Objects/Array/length"),
  terms: ["length"],
  edits: [
    oneWay("assignment_expression", "other-output", change, [
      "const laps = [4];\nlaps[5] = 1;\nconsole.log(laps.length);",
      "push",
    ]),
  ],
};
