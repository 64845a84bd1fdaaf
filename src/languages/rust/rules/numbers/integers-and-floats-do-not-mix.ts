import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isFloat, isInteger, SOME_FLOAT, SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { faultAt, typesIn } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { mixingAt } from "../../lookups/mixed-arguments.ts";
import { castAddition, castRemoval } from "../../lookups/number-casts.ts";

function floatIn(fault: Fault | undefined): string | undefined {
  const types: string[] = fault ? typesIn(fault) : [];
  return types.some(isInteger) ? types.find(isFloat) : undefined;
}

function asInteger(literal: string): string {
  return `\`${literal}\` is an integer literal, and it does not become a float where one is needed.`;
}

function asFloat(literal: string): string {
  return `\`${literal}\` is written with a point, so it is a float, as is needed there.`;
}

export const rule: Rule = {
  title: "Integers and floats don't mix",
  text: "An integer is never turned into a float implicitly, nor a float into an integer. That holds for literals too: `2` can't be an `f64`, but `2.0` can.",
  link: "https://doc.rust-lang.org/reference/expressions/literal-expr.html#integer-literal-expressions",
  terms: ["float", "f64", "f32"],
  everyday: true,
  error: { codes: ["E0277", "E0308"], where: (root, fault) => floatIn(fault) !== undefined && !mixingAt(root, fault) },
  edits: [
    castRemoval((from, to) => isFloat(to) && !isFloat(from), {
      code: 'let count = 2u8;\nprintln!("{}", 1.5 * count as f64);',
      becomes: "* count)",
    }),
    alsoInMacros("(float_literal)", {
      query: "[(binary_expression (float_literal) @at) (let_declaration type: (_) value: (float_literal) @at)]",
      expects: "fails",
      change({ at }): Change | undefined {
        if (!at?.text.endsWith(".0")) return undefined;
        const whole = at.text.slice(0, -2);
        return { replacements: [replace(at, whole)], before: asFloat(at.text), after: asInteger(whole) };
      },
      example: { code: "let half = 1.5 / 2.0;", becomes: "/ 2;" },
    }),
    alsoInMacros("(integer_literal)", {
      query: "(integer_literal) @at",
      expects: "compiles",
      change: ({ at }, { faults }) =>
        at && typeOf(at) === SOME_INTEGER && faultAt(at, faults)
          ? { replacements: [insertAfter(at, ".0")], before: asInteger(at.text), after: asFloat(`${at.text}.0`) }
          : undefined,
      example: { code: "let rate: f64 = 2;", becomes: "2.0" },
    }),
    castAddition((name, fault) => (isInteger(typeOf(name)) ? floatIn(fault)?.replace(SOME_FLOAT, "f64") : undefined), {
      code: "let count = 2;\nlet total = 1.5 * count;",
      becomes: "count as f64",
    }),
    castAddition(
      (name, fault) => {
        const [expected] = typesIn(fault);
        return isFloat(typeOf(name)) &&
          isInteger(expected) &&
          expected !== SOME_INTEGER &&
          name.parent?.type !== "binary_expression"
          ? expected
          : undefined;
      },
      { code: "let price = 2.5f32;\nlet whole: u8 = price;", becomes: "price as u8" },
    ),
  ],
};
