import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isFloat, isInteger, SOME_FLOAT, typeOf } from "../../lookups/evident-types.ts";
import { asReceiver, quoted, withoutParentheses } from "../../lookups/expression-text.ts";
import { atCast } from "../../lookups/number-casts.ts";

const NARROW = ["u8", "i8", "u16", "i16"];

export const rule: Rule = {
  title: "`as` cuts off a float's fraction, and saturates",
  text: "Casting a float to an integer rounds towards zero, and a value out of range becomes the type's minimum or maximum. A cast between integers wraps instead.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#numeric-cast",
  terms: ["saturat", "truncat", "towards zero", "toward zero"],
  edits: [
    atCast(
      {
        expects: "other-output",
        example: { code: 'let price: f64 = 2.9;\nprintln!("{}", price as i32);', becomes: "price.round() as i32" },
      },
      (_, value, type) => {
        const from = typeOf(value);
        if (!isFloat(from) || !isInteger(type)) return undefined;
        const rounded =
          from === SOME_FLOAT ? `f64::round(${withoutParentheses(value).text})` : `${asReceiver(value)}.round()`;
        return {
          replacements: [replace(value, rounded)],
          before: `\`as ${type}\` drops the fraction of ${quoted(value)}, and does not round to the nearest.`,
          after: `\`round\` takes ${quoted(value)} to the nearest whole number, so \`as ${type}\` has no fraction to drop.`,
        };
      },
    ),
    atCast(
      { expects: "other-output", example: { code: 'println!("{}", 300.0 as u8);', becomes: "as i32 as u8" } },
      (_, value, type) =>
        isFloat(typeOf(value)) && NARROW.includes(type)
          ? {
              replacements: [insertAfter(value, " as i32")],
              before: `${quoted(value)} is a float outside the range of \`${type}\`, so \`as\` gives the nearest value that \`${type}\` has.`,
              after: `${quoted(value)} becomes an \`i32\` first, and the cast of that integer to \`${type}\` wraps around.`,
            }
          : undefined,
    ),
  ],
};
