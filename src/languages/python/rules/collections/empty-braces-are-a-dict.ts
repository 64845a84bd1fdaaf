import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, springing } from "../../lookups/edits.ts";
import { callsTo, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Empty braces make a dict",
  text: "`{}` is an empty dict. An empty set is written `set()`.",
  link: "https://docs.python.org/3/tutorial/datastructures.html#sets",
  terms: ["empty set", "empty dict"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @value .)) @it",
      ["seen = {}\nprint(type(seen).__name__)", "set()"],
      ({ it, value, root }) => {
        const origin = originOf(value);
        if (calleeOf(it) !== "type" || !origin || callsTo(root, "print").length > 1) return undefined;
        const both = {
          trapped: "`{}` makes an empty dict, not a set.",
          safe: "`set()` makes an empty set, which braces can't.",
        };
        if (origin.text === "{}") return avoiding([replace(origin, "set()")], both);
        return origin.text === "set()" ? springing([replace(origin, "{}")], both) : undefined;
      },
    ),
  ],
};
