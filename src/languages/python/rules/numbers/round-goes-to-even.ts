import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { numberOf, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`round` takes a half to the even side",
  text: "When a number is exactly halfway between two ints, `round` gives the even one, so it goes down as often as up.",
  link: "https://docs.python.org/3/library/functions.html#round",
  terms: ["round", "banker"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @value .)) @it",
      ["print(round(2.5))", "round(3.5)"],
      ({ it, value }) => {
        const [n, origin] = [numberOf(value), originOf(value)];
        if (calleeOf(it) !== "round" || n === undefined || !origin || Math.abs(n % 1) !== 0.5 || !isShown(it))
          return undefined;
        const told = (half: number): string =>
          `${half} is exactly halfway between ${half - 0.5} and ${half + 0.5}, and \`round\` takes the even one.`;
        return { replacements: [replace(origin, `${n + 1}`)], before: told(n), after: told(n + 1) };
      },
    ),
  ],
};
