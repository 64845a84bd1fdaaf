import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { changesTo, isAfter } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "A dict's views are live",
  text: "`keys()`, `values()` and `items()` give views of the dict, not copies, so they show later changes to it.",
  link: "https://docs.python.org/3/library/stdtypes.html#dictionary-view-objects",
  terms: ["view"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (call function: (attribute object: (_) @owner)) @it)",
      ["d = {1: 2}\nkeys = d.keys()\nd[3] = 4\nprint(len(keys))", "list(d.keys())"],
      ({ it, name, owner, root }) => {
        const change = changesTo(root, owner.text).find((each) => isAfter(each, it));
        if (!change || !["keys", "values", "items"].includes(calleeOf(it) ?? "")) return undefined;
        return avoiding([wrap(it, "list")], {
          trapped: `${q(name)} is a view of ${q(owner)}, not a copy, so it shows what ${q(change)} did later.`,
          safe: `${q(name)} is a list that was made before ${q(change)}, so it does not show that change.`,
        });
      },
    ),
  ],
};
