import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { classOf, methodOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { callAround } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`print` uses `__str__`, and a container `__repr__`",
  text: "`print` and `str` use `__str__`, and fall back on `__repr__`. A list or a dict shows its items by `__repr__`, even when it is printed.",
  link: "https://docs.python.org/3/reference/datamodel.html#object.__str__",
  terms: ["__repr__", "__str__"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (argument_list . (_) @it .))",
      [
        'class A:\n    def __str__(self):\n        return "s"\n    def __repr__(self):\n        return "r"\nprint(A())',
        "[A()]",
      ],
      ({ it }) => {
        const item = it.type === "list" && it.namedChildCount === 1 ? it.namedChildren[0] : it;
        const owner = classOf(item);
        if (
          !item ||
          calleeOf(callAround(it)) !== "print" ||
          !isShown(it) ||
          !methodOf(owner, "__str__") ||
          !methodOf(owner, "__repr__")
        )
          return undefined;
        const both = {
          safe: `${q(item)} is printed by itself, so its \`__str__\` is used.`,
          trapped: `${q(item)} is inside a list, and a list shows its items by \`__repr__\`.`,
        };
        return item === it ? springing([replace(it, `[${it.text}]`)], both) : avoiding([replace(it, item.text)], both);
      },
    ),
  ],
};
