import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { changesInside, mutableKindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`fromkeys` gives every key the same object",
  text: "`dict.fromkeys(keys, value)` stores that one value under every key. A dict comprehension makes a new value for each.",
  link: "https://docs.python.org/3/library/stdtypes.html#dict.fromkeys",
  terms: ["fromkeys"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (_) @name right: (call arguments: (_ . (_) @keys . (_) @value .)) @it)",
      ['bins = dict.fromkeys("ab", [])\nbins["a"].append(1)\nprint(bins["b"])', "for key in"],
      ({ it, name, keys, value, root }) => {
        if (identityTests(root).length > 0) return undefined;
        const [change] =
          calleeOf(it) === "fromkeys" && value.type !== "identifier" ? changesInside(root, name.text) : [];
        const kind = mutableKindOf(value);
        return (
          change &&
          kind &&
          avoiding([replace(it, `{key: ${value.text} for key in ${keys.text}}`)], {
            trapped: `\`fromkeys\` puts one and the same ${kind} under every key of ${q(name)}, so ${q(change)} shows under all of them.`,
            safe: `The comprehension makes a new ${kind} for each key of ${q(name)}, so ${q(change)} changes only one.`,
          })
        );
      },
    ),
  ],
};
