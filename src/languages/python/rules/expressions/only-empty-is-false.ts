import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { truthOf } from "../../lookups/truth.ts";
import { itemsOf, kindOf, lengthOf, originOf, textOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

const EMPTY: Record<string, string> = { str: '""', list: "[]", tuple: "()" };

export const rule: Rule = {
  title: "A string or a container is false only if it is empty",
  text: 'A string, list or tuple is false only if it is empty. What it holds makes no difference, so `"False"`, `"0"` and `[0]` are all true.',
  link: "https://docs.python.org/3/library/stdtypes.html#truth-value-testing",
  terms: ["truth", "falsy", "bool", "empty"],
  edits: [
    edit(
      "other-output",
      "[(call function: (identifier) arguments: (_ . (_) @value .)) @it (if_statement condition: (_) @value @it)]",
      ['print(bool("False"))', 'bool("")'],
      ({ it, value }) => {
        const [origin, kind] = [originOf(value), kindOf(value) ?? ""];
        const empty = EMPTY[kind];
        if (!origin || !empty || (it.id !== value.id && calleeOf(it) !== "bool") || !decides(it)) return undefined;
        const looksFalse =
          /^(false|none|0|0\.0| +)$/i.test(textOf(value) ?? "") ||
          itemsOf(value)?.every((item) => truthOf(item) === false);
        const falseLooking = { str: '"False"', list: "[0]", tuple: "(0,)" }[kind] ?? "";
        const sides = (filled: string): Sides => ({
          trapped: `${q(filled)} is not empty, so it counts as true, whatever it holds.`,
          safe: `${q(empty)} is empty, so it counts as false.`,
        });
        if (lengthOf(value) === 0) return springing([replace(origin, falseLooking)], sides(falseLooking));
        return looksFalse ? avoiding([replace(origin, empty)], sides(origin.text)) : undefined;
      },
    ),
  ],
};
