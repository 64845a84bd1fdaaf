import { insertBefore, replace, swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { kindOf, mutableKindOf, originOf } from "../../lookups/values.ts";
import { variablesIn } from "../../names.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Assigning to a loop's variable changes nothing else",
  text: "A `for` loop binds its variable to each item in turn. Assigning to that variable changes neither the list nor which item comes next.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#the-for-statement",
  terms: ["loop variable", "assign"],
  edits: [
    edit(
      "other-output",
      "(for_statement left: (identifier) @name right: (identifier) @list body: (_ . (expression_statement (_ left: (identifier) @target) @store) .)) @it",
      ["a = [1, 2]\nfor n in a:\n    n *= 2\nprint(a)", "a[i] *= 2"],
      ({ it, name, list, target, store, root }) => {
        const isOfScalars = originOf(list)?.namedChildren.every((item) => kindOf(item) && !mutableKindOf(item));
        const index = variablesIn(root, "i").length > 0 ? "index" : "i";
        if (target.text !== name.text || !isOfScalars || !isShownAfter(it, list.text)) return undefined;
        return avoiding(
          [insertBefore(name, `${index}, `), wrap(list, "enumerate"), replace(target, `${list.text}[${index}]`)],
          {
            trapped: `${q(store)} only points the name ${q(name)} at a new value. Nothing is stored in ${q(list)}, so it stays as it was.`,
            safe: `Assigning to ${q(`${list.text}[${index}]`)} stores each new value in the list itself.`,
          },
        );
      },
    ),
    edit(
      "other-output",
      "(for_statement left: (identifier) @name right: (call) @range body: (_ . (expression_statement (call) @print) . (expression_statement (_ left: (identifier) @target) @it) .))",
      ["for n in range(2):\n    print(n)\n    n = 9", "n = 9\n    print(n)"],
      ({ it, name, range, print, target }) =>
        target.text === name.text && calleeOf(range) === "range" && calleeOf(print) === "print"
          ? avoiding(swap(print, it), {
              trapped: `${q(it)} does not steer the loop: each turn begins by giving ${q(name)} the next number of ${q(range)}.`,
              safe: `${q(it)} changes what is printed in that turn, but does not steer the loop, which still makes one turn for each number of ${q(range)}.`,
            })
          : undefined,
    ),
  ],
};
