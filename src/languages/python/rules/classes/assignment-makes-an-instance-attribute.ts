import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, matchesOf } from "../../../syntax.ts";
import { classCalled, classOf, isDataclass, nameOf, parameterName, parametersOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { mutableKindOf } from "../../lookups/values.ts";
import { ownBindings, scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "Assigning through an instance hides the class's attribute",
  text: "Reading an attribute falls back on the class, but assigning one through an instance, even with `+=`, gives that instance its own. The class and the other instances keep theirs.",
  link: "https://docs.python.org/3/faq/programming.html#how-do-i-create-static-class-data-and-static-class-methods",
  terms: ["class variable", "class attribute", "instance variable", "instance attribute", "static"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (_ left: (attribute object: (identifier) @object attribute: (_) @name)) @it)",
      ["class Dog:\n    legs = 4\na = Dog()\na.legs = 3\nprint(Dog.legs)", "Dog.legs = 3"],
      ({ it, object, name, root }) => {
        const named = classCalled(root, object.text);
        const around = enclosing(it, "class_definition");
        const owner = named ?? (object.text === "self" ? around : classOf(object));
        const [shared] = owner ? ownBindings(owner, name.text) : [];
        const stores = matchesOf(root, "(_ left: (attribute attribute: (_) @stored))").filter(
          ({ stored }) => stored?.text === name.text,
        );
        if (
          shared?.parent?.type !== "assignment" ||
          mutableKindOf(shared.parent) ||
          isDataclass(owner) ||
          stores.length > 1
        )
          return undefined;
        const written = (through: string): string => q(through + it.text.slice(object.text.length));
        const sides = (instance: string): Sides => ({
          trapped: `${written(instance)} gives that one instance its own ${q(name)}. The ${q(name)} of ${q(nameOf(owner))} is unchanged, and the class and any other instance still read that.`,
          safe: `${written(nameOf(owner))} changes the class's attribute, which is what every instance reads, since none has its own ${q(name)}.`,
        });
        if (!named) return avoiding([replace(object, nameOf(owner))], sides(object.text));
        const isInMethod = around?.id === named.id && parameterName(parametersOf(scopeOf(it))[0]) === "self";
        return isInMethod ? springing([replace(object, "self")], sides("self")) : undefined;
      },
    ),
  ],
};
