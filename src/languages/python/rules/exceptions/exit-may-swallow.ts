import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { nameOf } from "../../lookups/definitions.ts";
import { edit, springing } from "../../lookups/edits.ts";
import { scopeOf } from "../../names.ts";

const GUARD =
  "class Quiet:\n    def __enter__(self):\n        pass\n    def __exit__(self, *info):\n        return True\ntry:\n    with Quiet():\n        1 / 0\n    print(1)\nexcept ZeroDivisionError:\n    print(2)";

export const rule: Rule = {
  title: "A true `__exit__` swallows the exception",
  text: "`__exit__` runs however a `with` block ends. If it returns a true value, an exception from the block goes no further, and the program carries on after the `with`.",
  link: "https://docs.python.org/3/reference/datamodel.html#object.__exit__",
  terms: ["__exit__", "context manager", "suppress"],
  edits: [
    edit("other-output", "(return_statement [(true) (false)] @it)", [GUARD, "return False"], ({ it }) => {
      const both = {
        trapped:
          "The exception ends the `with` block, but `__exit__` returns `True`, so it goes no further, and the code after the `with` runs.",
        safe: "The exception ends the `with` block, and `__exit__` returns `False`, so after that it travels on to a handler.",
      };
      if (nameOf(scopeOf(it)) !== "__exit__") return undefined;
      return it.type === "true"
        ? springing([replace(it, "False")], { safe: both.trapped, trapped: both.safe })
        : springing([replace(it, "True")], both);
    }),
  ],
};
