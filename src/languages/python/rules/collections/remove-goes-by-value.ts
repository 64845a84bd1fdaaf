import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { changesTo, kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`remove` takes a value, `pop` an index",
  text: "`remove(x)` takes out the first item that equals `x`, and no others. `pop(i)` takes out the item at index `i`.",
  link: "https://docs.python.org/3/tutorial/datastructures.html#more-on-lists",
  terms: ["remove", "pop"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (call function: (attribute object: (identifier) @list attribute: (_) @method) arguments: (_ . (integer) @n .)) @it)",
      ["a = [2, 1, 0]\na.remove(2)\nprint(a)", "a.pop(2)"],
      ({ it, list, method, n, root }) => {
        if (kindOf(list) !== "list" || changesTo(root, list.text).length > 1 || !isShownAfter(it, list.text))
          return undefined;
        const both = {
          trapped: `\`remove\` takes out the first item of ${q(list)} that equals ${n.text}, wherever it stands, and only that one.`,
          safe: `\`pop\` takes out the item of ${q(list)} at index ${n.text}, whatever its value.`,
        };
        if (method.text === "remove") return avoiding([replace(method, "pop")], both);
        return method.text === "pop" ? springing([replace(method, "remove")], both) : undefined;
      },
    ),
  ],
};
