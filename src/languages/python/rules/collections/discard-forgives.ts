import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A set's `remove` raises, and `discard` does not",
  text: "For an item that a set does not have, `remove` raises `KeyError` and `discard` does nothing.",
  link: "https://docs.python.org/3/library/stdtypes.html#set-types-set-frozenset",
  terms: ["discard"],
  panic: /^KeyError/,
  sharesPanic: true,
  edits: (["runs", "panics"] as const).map((expects) => {
    const [from, to] = expects === "runs" ? ["remove", "discard"] : ["discard", "remove"];
    return edit(
      expects,
      "(call function: (attribute object: (_) @set attribute: (_) @method) arguments: (_ . (_) @item .)) @it",
      [`s = {1}\ns.${from}(2)\nprint(s)`, `s.${to}(2)`],
      ({ set, method, item }) => {
        const start = `${q(item)} is not in ${q(set)} by then`;
        const both = { trapped: `${start}, so \`remove\` raises.`, safe: `${start}, so \`discard\` does nothing.` };
        if (method.text !== from || kindOf(set) !== "set") return undefined;
        return (expects === "runs" ? avoiding : springing)([replace(method, to)], both);
      },
    );
  }),
};
