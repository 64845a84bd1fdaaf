import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { called, classCalled, classOf, nameOf, ownerOf } from "../../lookups/definitions.ts";
import { edit, q, springing, statementOf } from "../../lookups/edits.ts";
import { callsTo, receiverOf } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";

const EXAMPLE =
  "class A:\n    n = 1\n    @classmethod\n    def get(cls):\n        return cls.n\nclass B(A):\n    n = 2\nprint(B.get())";

export const rule: Rule = {
  title: "`cls` is the class that the call went through",
  text: "A class method is passed the class that it was called on, which may be a subclass of the one that defines it.",
  link: "https://docs.python.org/3/library/functions.html#classmethod",
  terms: ["classmethod", "class method"],
  edits: [
    edit(
      "other-output",
      "(decorated_definition (decorator) @decorator definition: (function_definition body: (_) @body) @it)",
      [EXAMPLE, "return A.n"],
      ({ it, decorator, body, root }) => {
        const owner = ownerOf(it);
        const [use, other] = readsIn(body, "cls");
        const heir = callsTo(root, nameOf(it))
          .flatMap((call) => classCalled(root, receiverOf(call)?.text) ?? classOf(receiverOf(call)) ?? [])
          .find(({ id }) => id !== owner?.id);
        if (
          decorator.text !== "@classmethod" ||
          !owner ||
          !use ||
          other ||
          !heir ||
          statementOf(use).text.startsWith("cls.")
        )
          return undefined;
        return springing([replace(use, nameOf(owner))], {
          safe: `${called(it)} is defined in ${q(nameOf(owner))}, but it is called through ${q(nameOf(heir))}, so there \`cls\` is ${q(nameOf(heir))}.`,
          trapped: `${called(it)} names ${q(nameOf(owner))} outright, so it uses that class even when it is called through ${q(nameOf(heir))}.`,
        });
      },
    ),
  ],
};
