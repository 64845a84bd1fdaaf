import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { classOf, decoratorsOf, methodOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, q } from "../../lookups/edits.ts";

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
        const getter = methodOf(classOf(instance), name.text);
        const decorator = decoratorsOf(getter).find(({ text }) => text === "@property");
        if (!decorator) return undefined;
        const trapped = `${q(name)} is a property with no setter, so ${q(it)} is refused.`;
        const last = statementsIn(getter).at(-1);
        const store = last?.type === "return_statement" ? last.firstNamedChild : undefined;
        if (store?.type === "attribute" && field(store, "object")?.text === "self") {
          const setter = [`@${name.text}.setter`, `def ${name.text}(self, value):`, `    ${store.text} = value`];
          return avoiding([lineAfter(decorator, ...setter)], {
            trapped,
            safe: `${q(name)} has a setter, so ${q(it)} calls that, and it stores the value in ${q(store)}.`,
          });
        }
        return avoiding([replace(decorator, "@cached_property")], {
          trapped,
          safe: `Unlike \`property\`, \`cached_property\` does not take over assignment, so ${q(it)} makes an instance attribute, and that is read from then on.`,
        });
      },
    ),
  ],
};
