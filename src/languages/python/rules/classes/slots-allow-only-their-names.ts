import type { Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";
import { classOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q, removeStatement } from "../../lookups/edits.ts";
import { ownBindings } from "../../names.ts";

export const rule: Rule = {
  title: "`__slots__` allows only the names that it lists",
  text: "An instance of a class with `__slots__` has no `__dict__`, unless a base class gives it one. So assigning any attribute that is not listed raises `AttributeError`.",
  link: "https://docs.python.org/3/reference/datamodel.html#slots",
  terms: ["__slots__"],
  panic: /^AttributeError: '\w+' object has no attribute/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(assignment left: (attribute object: (_) @instance attribute: (_) @name)) @it",
      ['class P:\n    __slots__ = ["x"]\np = P()\np.y = 1\nprint(p.y)', "P:\n    pass"],
      ({ it, instance, name }) => {
        const owner = instance.text === "self" ? enclosing(it, "class_definition") : classOf(instance);
        const [slots] = owner ? ownBindings(owner, "__slots__") : [];
        return (
          slots &&
          avoiding([removeStatement(slots)], {
            trapped: `The \`__slots__\` of ${q(nameOf(owner))} does not list ${q(name)}, so there is nowhere to store it.`,
            safe: `${q(nameOf(owner))} has no \`__slots__\`, so an instance takes any new attribute, such as ${q(name)}.`,
          })
        );
      },
    ),
  ],
};
