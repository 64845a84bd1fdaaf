import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { argumentsOf, changesTo, copiedBy, kindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

/** Taking the last item off moves no other. */
function isFromWithin(call: SyntaxNode): boolean {
  return calleeOf(call) === "remove" || (calleeOf(call) === "pop" && (argumentsOf(call)[0]?.text ?? "-1") !== "-1");
}

/** A parameter's kind is not known, but only a list has the twin's slice and loses items. */
function sides(loop: SyntaxNode, list: SyntaxNode, copy: string): Sides | undefined {
  const change = changesTo(field(loop, "body"), list.text).find(
    (each) => each.type === "delete_statement" || isFromWithin(each),
  );
  return change && (kindOf(list) ?? "list") === "list"
    ? {
        trapped: `The loop goes through ${q(list)} by position. When ${q(change)} takes an item out, the later ones move down a place, so the loop skips the one that would have come next.`,
        safe: `The loop goes through ${q(copy)}, a copy, so ${q(change)} does not disturb it, and it reaches every item that ${q(list)} began with.`,
      }
    : undefined;
}

function walkedBy(loop: SyntaxNode): SyntaxNode | undefined {
  const walked = field(loop, "right");
  return calleeOf(walked) === "enumerate" ? argumentsOf(walked)[0] : walked;
}

export const rule: Rule = {
  title: "Removing from a list in a loop skips items",
  text: "A loop over a list keeps an index, and does not notice that the items have moved. To remove items as you go, loop over a copy.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#for-statements",
  terms: ["iterating", "while iterat", "skip"],
  edits: [
    edit(
      "other-output",
      "(for_statement) @it",
      ["a = [1, 2, 3]\nfor n in a:\n    a.remove(n)\nprint(a)", "in a[:]"],
      ({ it }) => {
        const list = walkedBy(it);
        const both = list && sides(it, list, `${list.text}[:]`);
        return list && both && avoiding([insertAfter(list, "[:]")], both);
      },
    ),
    edit(
      "other-output",
      "(for_statement) @it",
      ["a = [1, 2, 3]\nfor n in a[:]:\n    a.remove(n)\nprint(a)", "in a:"],
      ({ it }) => {
        const copy = walkedBy(it);
        const list = copy && copiedBy(copy);
        const both = copy && list && sides(it, list, copy.text);
        return copy && list && both && springing([replace(copy, list.text)], both);
      },
    ),
  ],
};
