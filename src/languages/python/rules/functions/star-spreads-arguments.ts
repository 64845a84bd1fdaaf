import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { definitionOf, parameterName, parametersOf } from "../../lookups/definitions.ts";
import { edit, q, springing } from "../../lookups/edits.ts";
import { itemsOf, kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A star spreads a sequence into arguments",
  text: "`f(*items)` passes each item as an argument of its own, and `f(items)` passes one argument. A `*args` parameter gathers whatever was passed into a tuple.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#unpacking-argument-lists",
  terms: ["unpack", "*args", "star", "asterisk"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (list_splat (_) @items) @star .)) @it",
      ["def count(*args):\n    return len(args)\nprint(count(*[1, 2]))", "count([1, 2])"],
      ({ it, star, items }) => {
        const [rest] = parametersOf(definitionOf(it));
        if (rest?.type !== "list_splat_pattern" || !itemsOf(items)) return undefined;
        return springing([replace(star, items.text)], {
          safe: `The star passes each item of ${q(items)} as an argument of its own, so ${q(parameterName(rest))} is a tuple of those items.`,
          trapped: `With no star, ${q(items)} is a single argument, so ${q(parameterName(rest))} is a tuple of one item: the whole ${kindOf(items)}.`,
        });
      },
    ),
  ],
};
