import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { classCalled } from "../../lookups/definitions.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "An enum member does not equal its value",
  text: "A member of a plain `Enum` equals only itself. A member of an `IntEnum` is also an int, and equals its number.",
  link: "https://docs.python.org/3/howto/enum.html#comparisons",
  terms: ["enum"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (attribute object: (identifier) @name) @member . "==" . (integer) @n .) @it',
      ["class Size(Enum):\n    S = 1\nprint(Size.S == 1)", "Size(IntEnum)"],
      ({ it, name, member, n, root }) => {
        const base = field(classCalled(root, name.text), "superclasses")?.firstNamedChild;
        const both = {
          trapped: `${q(member)} has the value ${n.text}, but it is a member of a plain \`Enum\`, so it equals no number.`,
          safe: `${q(member)} is a member of an \`IntEnum\`, so it is also the int ${n.text}.`,
        };
        if (!base || !decides(it)) return undefined;
        if (base.text.endsWith("IntEnum"))
          return springing([replace(base, base.text.replace("IntEnum", "Enum"))], both);
        return /\bEnum$/.test(base.text)
          ? avoiding([replace(base, base.text.replace("Enum", "IntEnum"))], both)
          : undefined;
      },
    ),
  ],
};
