import type { Rule } from "../../../rules/rule.ts";
import { toldSides } from "../../lookups/coercion.ts";
import { twoWays } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

export const rule: Rule = {
  title: "`isNaN` converts first",
  text: "`isNaN` asks whether a value would be `NaN` as a number. `Number.isNaN` asks whether it is `NaN` already.",
  link: mdn("Global_Objects/Number/isNaN"),
  terms: ["isNaN"],
  edits: twoWays("call_expression", "other-output", (node) => toldSides(node, "isNaN", "Number.isNaN"), [
    'console.log(isNaN("ten"));',
    "(isNaN",
    "(Number.isNaN",
  ]),
};
