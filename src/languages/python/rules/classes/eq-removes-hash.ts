import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { decoratorsOf, methodOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "Defining `__eq__` takes the hash away",
  text: "A class that defines `__eq__` but not `__hash__` is unhashable, and so is a plain `@dataclass`, though not a frozen one. Unhashable objects can't be keys or go in a set.",
  link: "https://docs.python.org/3/reference/datamodel.html#object.__hash__",
  terms: ["__hash__", "hashable"],
  panic: /^TypeError: .*unhashable type: '[A-Z]/,
  edits: [
    edit(
      "runs",
      "(module [(class_definition) @owner (decorated_definition (class_definition) @owner)]) @it",
      ["@dataclass\nclass P:\n    x: int\nprint(len({P(1), P(1)}))", "frozen=True"],
      ({ owner }) => {
        const name = q(nameOf(owner));
        const decorator = decoratorsOf(owner).find(({ text }) => text.endsWith("dataclass"))?.lastNamedChild;
        const equality = methodOf(owner, "__eq__");
        if (decorator) {
          return avoiding([insertAfter(decorator, "(frozen=True)")], {
            trapped: `\`@dataclass\` gives ${name} an \`__eq__\`, and since it is not frozen, no \`__hash__\`. So it can't be hashed.`,
            safe: `${name} is a frozen dataclass, so it is both compared and hashed by its fields, and equal instances count as one key.`,
          });
        }
        const compared = new Set(
          equality
            ?.descendantsOfType("attribute")
            .flatMap((each) => (/^self\.(?!__)\w+$/.test(each.text) ? each.text : [])),
        );
        const key = compared.size > 1 ? `(${[...compared].join(", ")})` : [...compared][0];
        if (!key) return undefined;
        return (
          equality &&
          avoiding([lineAfter(equality, "def __hash__(self):", `    return hash(${key})`)], {
            trapped: `${name} defines \`__eq__\` and no \`__hash__\`, so it loses the hash that it would have inherited.`,
            safe: `${name} defines \`__hash__\` as well as \`__eq__\`, so it can be hashed, and \`__eq__\` decides which instances count as one key.`,
          })
        );
      },
    ),
  ],
};
