import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";
import { nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "Two leading underscores change a name",
  text: "Inside a class, `__name` is rewritten to `_Class__name`. Outside, it is not, so there the short name finds nothing. One underscore is only a convention.",
  link: "https://docs.python.org/3/tutorial/classes.html#private-variables",
  terms: ["mangl", "private", "underscore"],
  panic: /^AttributeError: .* has no attribute '__\w*[^_]'/,
  edits: [
    edit(
      "runs",
      "(attribute attribute: (_) @name) @it",
      ["class Safe:\n    __code = 1\nprint(Safe().__code)", "_Safe__code"],
      ({ it, name, root }) => {
        const owner = root
          .descendantsOfType("class_definition")
          .find((each) => each.descendantsOfType("identifier").some(({ text }) => text === name.text));
        if (!owner || !/^__\w*[^_]$/.test(name.text) || enclosing(it, "class_definition")) return undefined;
        const mangled = `_${nameOf(owner)}${name.text}`;
        const start = `Inside ${q(nameOf(owner))}, ${q(name)} is stored as ${q(mangled)}`;
        return avoiding([replace(name, mangled)], {
          trapped: `${start}. Outside the class the name is not rewritten, so ${q(it)} finds nothing.`,
          safe: `${start}, and under that name any code can reach it.`,
        });
      },
    ),
  ],
};
