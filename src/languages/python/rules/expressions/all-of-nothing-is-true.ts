import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { lengthOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`all` of nothing is true",
  text: "`all` is true unless it finds a false item, and `any` is false unless it finds a true one. So with no items, `all` is true and `any` is false.",
  link: "https://docs.python.org/3/library/functions.html#all",
  terms: ["all(", "any(", "empty"],
  edits: [
    edit(
      "other-output",
      "(call function: (identifier) @callee arguments: (_ . (_) @items .)) @it",
      ["print(all([]))", "any([])"],
      ({ it, callee, items }) => {
        if (lengthOf(items) !== 0 || !decides(it)) return undefined;
        const both = {
          trapped: `${q(items)} is empty, so \`all\` finds no false item, and gives \`True\`.`,
          safe: `${q(items)} is empty, so \`any\` finds no true item, and gives \`False\`.`,
        };
        if (callee.text === "all") return avoiding([replace(callee, "any")], both);
        return callee.text === "any" ? springing([replace(callee, "all")], both) : undefined;
      },
    ),
  ],
};
