import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { kindOf, numberOf, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function sides(place: SyntaxNode): Sides {
  return {
    trapped: `\`+=\` extends the list at ${q(place)} and then assigns the result back to ${q(place)}. That is an item of a tuple, so the assignment raises, though the list has already grown.`,
    safe: `The list at ${q(place)} is changed in place, and nothing is assigned to the tuple, which still holds that same list.`,
  };
}

function isListInTuple(place: SyntaxNode | undefined): boolean {
  return (
    kindOf(field(place, "value")) === "tuple" &&
    kindOf(originOf(field(place, "value"))?.namedChildren.at(numberOf(field(place, "subscript")) ?? 0)) === "list"
  );
}

export const rule: Rule = {
  title: "A tuple's items may change, but can't be assigned",
  text: "A tuple fixes which objects it holds, not what is in them, so a list inside it can be changed. But `t[0] += x` also assigns to `t[0]`, which raises `TypeError`.",
  link: "https://docs.python.org/3/faq/programming.html#why-does-a-tuple-i-item-raise-an-exception-when-the-addition-works",
  terms: ["tuple", "+="],
  panic: /^TypeError: 'tuple' object does not support item assignment/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      '(augmented_assignment left: (subscript) @place operator: "+=" right: (_) @more) @it',
      ["pair = ([1], 2)\npair[0] += [3]\nprint(pair)", "pair[0].extend([3])"],
      ({ it, place, more }) =>
        isListInTuple(place) ? avoiding([replace(it, `${place.text}.extend(${more.text})`)], sides(place)) : undefined,
    ),
    edit(
      "panics",
      "(expression_statement (call function: (attribute object: (subscript) @place) arguments: (_ . (_) @more .)) @it)",
      ["pair = ([1], 2)\npair[0].append(3)\nprint(pair)", "pair[0] += [3]"],
      ({ it, place, more }) => {
        const added = { append: `[${more.text}]`, extend: more.text }[calleeOf(it) ?? ""];
        return added && isListInTuple(place)
          ? springing([replace(it, `${place.text} += ${added}`)], sides(place))
          : undefined;
      },
    ),
  ],
};
