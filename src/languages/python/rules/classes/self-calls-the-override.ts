import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";
import { basesOf, methodOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

const EXAMPLE =
  'class A:\n    def name(self):\n        return "a"\n    def show(self):\n        print(self.name())\nclass B(A):\n    def name(self):\n        return "b"\nB().show()';

export const rule: Rule = {
  title: "A call through `self` reaches the override",
  text: "`self.method()` is looked up on the instance's own class, even inside a method of a base class. So a subclass's override is the one that runs.",
  link: "https://docs.python.org/3/tutorial/classes.html#inheritance",
  terms: ["overrid", "polymorph", "virtual"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (identifier) @self attribute: (_) @method) arguments: (_) @given) @it",
      [EXAMPLE, "A.name(self)"],
      ({ it, self, method, given, root }) => {
        const owner = enclosing(it, "class_definition");
        const [heir, other] = root
          .descendantsOfType("class_definition")
          .filter((each) => basesOf(each).some(({ id }) => id === owner?.id) && methodOf(each, method.text));
        if (self.text !== "self" || !heir || other || !methodOf(owner, method.text)) return undefined;
        const direct = `${nameOf(owner)}.${method.text}(${["self", ...given.namedChildren.map(({ text }) => text)].join(", ")})`;
        return avoiding([replace(it, direct)], {
          trapped: `${q(it)} is written in ${q(nameOf(owner))}, but where \`self\` is an instance of ${q(nameOf(heir))} it runs that class's ${q(method)}.`,
          safe: `${q(direct)} names the class, so it runs the ${q(method)} of ${q(nameOf(owner))} even where \`self\` is an instance of ${q(nameOf(heir))}.`,
        });
      },
    ),
  ],
};
