import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { basesOf, mroOf, nameOf } from "../../lookups/definitions.ts";
import { edit, q } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "Base classes are searched from left to right",
  text: "An attribute is looked for along the method resolution order: the class, then its bases from left to right, with a shared base only after all that derive from it. `super()` goes on to the next in that order.",
  link: "https://docs.python.org/3/tutorial/classes.html#multiple-inheritance",
  terms: ["MRO", "resolution order", "multiple inherit", "diamond"],
  edits: [
    edit(
      "other-output",
      "(class_definition superclasses: (_ . (identifier) @left . (identifier) @right .)) @it",
      ["class A:\n    n = 1\nclass B:\n    n = 2\nclass C(A, B):\n    pass\nprint(C.n)", "C(B, A)"],
      ({ it, left, right, root }) => {
        const bases = basesOf(it);
        if (bases.length < 2) return undefined;
        const chain = callsTo(root, "super").length > 0 ? ", and each `super()` goes on to the next in this order" : "";
        const told = (order: SyntaxNode[]): string =>
          `The order of search for ${q(nameOf(it))} is ${order.map((each) => q(nameOf(each))).join(", ")}. The first of these to have a name supplies it${chain}.`;
        return { replacements: swap(left, right), before: told(mroOf(it)), after: told(mroOf(it, bases.toReversed())) };
      },
    ),
  ],
};
