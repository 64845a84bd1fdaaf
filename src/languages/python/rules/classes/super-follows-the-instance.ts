import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";
import { basesOf, methodOf, mroOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

const DIAMOND = `class A:
    def go(self):
        return "a"
class B(A):
    def go(self):
        return "b" + super().go()
class C(A):
    def go(self):
        return "c" + super().go()
class D(B, C):
    pass
print(D().go())`;

export const rule: Rule = {
  title: "`super()` is the next class, not the parent",
  text: "`super()` goes to the next class in the method resolution order of the instance's type. With several bases, that may be a sibling, not the parent.",
  link: "https://docs.python.org/3/library/functions.html#super",
  terms: ["super", "MRO", "diamond"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (call) @super attribute: (_) @method) arguments: (_) @given) @it",
      [DIAMOND, "A.go(self)"],
      ({ it, super: call, method, given, root }) => {
        const owner = enclosing(it, "class_definition");
        const [parent, other] = basesOf(owner);
        const lowest = root.descendantsOfType("class_definition").findLast((each) => basesOf(each).length > 1);
        const order = lowest ? mroOf(lowest) : [];
        const next = order
          .slice(order.findIndex(({ id }) => id === owner?.id) + 1)
          .find((each) => methodOf(each, method.text));
        if (call.text !== "super()" || !parent || other || !next || next.id === parent.id) return undefined;
        const direct = `${nameOf(parent)}.${method.text}(${["self", ...given.namedChildren.map(({ text }) => text)].join(", ")})`;
        const start = `For an instance of ${q(nameOf(lowest))}, the search goes from ${q(nameOf(owner))} to ${q(nameOf(next))}`;
        return avoiding([replace(it, direct)], {
          trapped: `${start}, so \`super()\` in ${q(nameOf(owner))} leads there, and not straight to its own parent ${q(nameOf(parent))}.`,
          safe: `${start}, but ${q(direct)} goes straight to that class, so from ${q(nameOf(owner))} the call never reaches ${q(nameOf(next))}.`,
        });
      },
    ),
  ],
};
