import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`join` takes only strings",
  text: "`join` does not convert its items. If one is not a string, it raises `TypeError`.",
  link: "https://docs.python.org/3/library/stdtypes.html#str.join",
  terms: ["join"],
  panic: /^TypeError: sequence item \d+: expected str instance/,
  edits: [
    edit(
      "runs",
      "(call arguments: (argument_list . (_) @items .)) @it",
      ['print("-".join([1, 2]))', "map(str, [1, 2])"],
      ({ it, items }) =>
        calleeOf(it) === "join"
          ? avoiding([replace(items, `map(str, ${items.text})`)], {
              trapped: `${q(items)} has an item that is not a string, and \`join\` does not convert it.`,
              safe: `Each item of ${q(items)} is turned into a string first, so \`join\` can put its separator between them.`,
            })
          : undefined,
    ),
  ],
};
