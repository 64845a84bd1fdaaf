import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { called, nameOf, ownerOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { bindingsIn, ownBindings, readsIn } from "../../names.ts";

export const rule: Rule = {
  title: "A method does not see its class's names",
  text: "A bare name in a method is looked for in the method, in enclosing functions and in the module, never in the class body. A class attribute is reached through `self` or the class.",
  link: "https://docs.python.org/3/reference/executionmodel.html#resolution-of-names",
  terms: ["class scope", "class variable", "class attribute", "scope"],
  edits: [
    edit(
      "other-output",
      "(function_definition parameters: (_ . (identifier) @self) body: (_) @body) @it",
      ["size = 1\nclass Box:\n    size = 2\n    def get(self):\n        return size\nprint(Box().get())", "self.size"],
      ({ it, self, body }) => {
        const owner = ownerOf(it);
        const use =
          owner &&
          readsIn(body).find(({ text }) => ownBindings(owner, text).length > 0 && bindingsIn(it, text).length === 0);
        if (!use || self.text !== "self") return undefined;
        return avoiding([insertBefore(use, "self.")], {
          trapped: `In ${called(it)}, the bare name ${q(use)} skips the body of ${q(nameOf(owner))}, so it means the ${q(use)} outside the class.`,
          safe: `${q(`self.${use.text}`)} is looked up on the object and its class, so it finds the attribute of ${q(nameOf(owner))}, not the ${q(use)} outside.`,
        });
      },
    ),
  ],
};
