import type { Rule } from "../../../rules/rule.ts";
import { classOf, decoratorsOf, methodOf, parameterName, parametersOf } from "../../lookups/definitions.ts";
import { avoiding, edit, lineBefore, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A method is passed its instance",
  text: "Calling an ordinary method on an instance passes that instance as the first argument, so the method needs a parameter for it. A `staticmethod` is passed none.",
  link: "https://docs.python.org/3/tutorial/classes.html#method-objects",
  terms: ["self", "staticmethod"],
  panic: /^TypeError: .* takes \d+ positional arguments? but \d+ (was|were) given/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(call function: (attribute object: (_) @instance attribute: (_) @name)) @it",
      ["class A:\n    def hi():\n        return 1\nprint(A().hi())", "@staticmethod"],
      ({ it, instance, name }) => {
        const method = methodOf(classOf(instance), name.text);
        if (!method || decoratorsOf(method).length > 0 || parameterName(parametersOf(method)[0]) === "self")
          return undefined;
        return avoiding([lineBefore(method, "@staticmethod")], {
          trapped: `${q(it)} also passes the instance itself as a first argument, and ${q(name)} has no parameter for it.`,
          safe: `${q(name)} is a static method, so ${q(it)} does not pass the instance, and the arguments match.`,
        });
      },
    ),
  ],
};
