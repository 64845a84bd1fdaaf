import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { callAround, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "A key must be hashable",
  text: "A dict's keys and a set's items must be hashable. A list is not, so using one raises `TypeError`. A tuple is, if all that it holds is.",
  link: "https://docs.python.org/3/faq/design.html#why-must-dictionary-keys-be-immutable",
  terms: ["hashable", "immutable", "key"],
  panic: /^TypeError: .*unhashable type: 'list'/,
  edits: [
    edit(
      "runs",
      "[(pair key: (_) @it) (set (_) @it) (subscript subscript: (_) @it) (argument_list . (_) @it .)]",
      ["seen = {[1, 2]: 3}\nprint(len(seen))", "(1, 2)"],
      ({ it }) => {
        const origin = originOf(it);
        const list = origin?.type === "tuple" ? origin.namedChildren.find(({ type }) => type === "list") : origin;
        const call = callAround(it);
        if (list?.type !== "list" || (call && !["hash", "add"].includes(calleeOf(call) ?? ""))) return undefined;
        const tuple = `(${list.text.slice(1, -1)}${list.namedChildCount === 1 ? "," : ""})`;
        const holder = origin?.type === "tuple" ? ", and so neither can the tuple that holds it" : "";
        return avoiding([replace(list, tuple)], {
          trapped: `${q(it)} has to be hashed here, but the list ${q(list)} can't be${holder}.`,
          safe: `${q(tuple)} is a tuple of hashable items, so it can be hashed, as a key or a set's item must be.`,
        });
      },
    ),
  ],
};
