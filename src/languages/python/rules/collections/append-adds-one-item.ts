import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { callAround, changesTo, isAfter, kindOf } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`append` adds one item, `extend` adds each",
  text: "`append` adds its argument as a single item, even if that is a list. `extend` goes through its argument and adds each item, so a string gives its characters.",
  link: "https://docs.python.org/3/tutorial/datastructures.html#more-on-lists",
  terms: ["append", "extend"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (identifier) @list attribute: (_) @method) arguments: (_ . (_) @given .)) @it",
      ["a = [1]\na.append([2, 3])\nprint(a)", "a.extend([2, 3])"],
      ({ it, list, method, given, root }) => {
        const kind = kindOf(given);
        const isSequence = kind === "list" || kind === "tuple" || (kind === "str" && method.text === "extend");
        const uses = readsIn(root, list.text).filter((use) => isAfter(use, it));
        const isAll =
          changesTo(root, list.text).length === 1 &&
          uses.some((use) => isShown(use) || (calleeOf(callAround(use)) === "len" && isShown(callAround(use))));
        if (!isSequence || !isAll || kindOf(list) !== "list" || changesTo(root, given.text).length > 0)
          return undefined;
        const both = {
          trapped: `\`append\` adds ${q(given)} to ${q(list)} as one item, so the ${kind} ends up whole inside it.`,
          safe: `\`extend\` adds each ${kind === "str" ? "character" : "item"} of ${q(given)} to ${q(list)} separately.`,
        };
        if (method.text === "append") return avoiding([replace(method, "extend")], both);
        return method.text === "extend" ? springing([replace(method, "append")], both) : undefined;
      },
    ),
  ],
};
