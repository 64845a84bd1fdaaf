import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { classOf, decoratorsOf, methodOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A property with no setter is read-only",
  text: "A property takes over assignment to its name too. If it has no setter, assigning raises `AttributeError`, and makes no instance attribute.",
  link: "https://docs.python.org/3/library/functions.html#property",
  terms: ["property", "setter", "read-only"],
  panic: /^AttributeError: (can't set attribute|property .* has no setter)/,
  edits: [
    edit(
      "runs",
      "(assignment left: (attribute object: (_) @instance attribute: (_) @name)) @it",
      [
        "class C:\n    @property\n    def size(self):\n        return 1\nc = C()\nc.size = 2\nprint(c.size)",
        "@cached_property",
      ],
      ({ it, instance, name }) => {
        const decorator = decoratorsOf(methodOf(classOf(instance), name.text)).find(({ text }) => text === "@property");
        return (
          decorator &&
          avoiding([replace(decorator, "@cached_property")], {
            trapped: `${q(name)} is a property with no setter, so ${q(it)} is refused.`,
            safe: `Unlike \`property\`, \`cached_property\` does not take over assignment, so ${q(it)} makes an instance attribute, and that is read from then on.`,
          })
        );
      },
    ),
  ],
};
