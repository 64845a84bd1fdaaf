import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { basesOf, mroOf, nameOf } from "../../lookups/definitions.ts";
import { edit, q } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { ownBindings } from "../../names.ts";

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
        const [order, swapped] = [mroOf(it), mroOf(it, bases.toReversed())];
        const supplierOf = (classes: SyntaxNode[], name: string): SyntaxNode | undefined =>
          classes.find((each) => ownBindings(each, name).length > 0);
        const used = root.descendantsOfType("attribute").flatMap((each) => field(each, "attribute")?.text ?? []);
        const contested = [...new Set([...used, "__init__", "__str__", "__repr__"])].filter(
          (name) => supplierOf(order, name)?.id !== supplierOf(swapped, name)?.id,
        );
        const isChained = callsTo(root, "super").length > 0;
        if (contested.length === 0 && !isChained) return undefined;
        const told = (classes: SyntaxNode[]): string =>
          [
            `The order of search for ${q(nameOf(it))} is ${classes.map((each) => q(nameOf(each))).join(", ")}.`,
            ...contested.map(
              (name) => `The first of these to define ${q(name)} is ${q(nameOf(supplierOf(classes, name)))}.`,
            ),
            ...(isChained ? ["Each `super()` goes on to the next class in this order."] : []),
          ].join(" ");
        return { replacements: swap(left, right), before: told(order), after: told(swapped) };
      },
    ),
  ],
};
