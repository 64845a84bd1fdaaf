import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { itemsOf, textOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Capitals sort before small letters",
  text: "Strings are compared by code point, character by character, and all of `A` to `Z` come before all of `a` to `z`.",
  link: "https://docs.python.org/3/reference/expressions.html#value-comparisons",
  terms: ["uppercase", "case", "lexicograph"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (argument_list . (_) @words .)) @it",
      ['print(sorted(["a", "B"]))', "key=str.lower"],
      ({ it, words }) => {
        const isText = textOf(words) !== undefined || itemsOf(words)?.every((item) => textOf(item) !== undefined);
        if (!["sorted", "min", "max"].includes(calleeOf(it) ?? "") || !isText || !isShown(it)) return undefined;
        return avoiding([insertAfter(words, ", key=str.lower")], {
          trapped: `${q(calleeOf(it))} orders ${q(words)} by code point, so every capital comes before every small letter.`,
          safe: `The key makes ${q(calleeOf(it))} order ${q(words)} as if all were in small letters, though what it gives keeps its case.`,
        });
      },
    ),
  ],
};
