import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { isFloat, isInteger, typeOf } from "../../lookups/evident-types.ts";
import { asReceiver, quoted, replaceByOperation, withoutParentheses } from "../../lookups/expression-text.ts";
import { atMethod, wrappedBy } from "../../lookups/method-calls.ts";
import { atCast } from "../../lookups/number-casts.ts";

export const rule: Rule = {
  title: "`as` wraps an integer that doesn't fit",
  text: "`as` between integer types never fails: a value that doesn't fit wraps around, keeping its low bits. `try_from` checks, and gives an `Err` instead, on which `unwrap` panics.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#numeric-cast",
  terms: ["truncat", "try_from", "TryFrom", "try_into", "wrap"],
  panic: /TryFromIntError/,
  edits: [
    atCast(
      {
        expects: "panics",
        example: { code: 'let big = 300;\nprintln!("{}", big as u8);', becomes: "u8::try_from(big).unwrap()" },
      },
      (cast, value, type) => {
        if (!isInteger(type) || isFloat(typeOf(value))) return undefined;
        const whole = cast.parent?.type === "parenthesized_expression" ? cast.parent : cast;
        const number = withoutParentheses(value);
        return {
          replacements: [replace(whole, `${type}::try_from(${number.text}).unwrap()`)],
          before: `${quoted(number)} does not fit in \`${type}\`, so \`as\` wraps it around into that type's range.`,
          after: `${quoted(number)} does not fit in \`${type}\`, so \`try_from\` gives an \`Err\`, and \`unwrap\` panics.`,
        };
      },
    ),
    atMethod(["unwrap", "expect"], {
      expects: "runs",
      change({ call, receiver }): Change | undefined {
        const type = field(field(receiver, "function"), "path")?.text;
        const number = wrappedBy(receiver, `${type}::try_from`);
        return (
          number && {
            replacements: [replaceByOperation(call, `${asReceiver(number)} as ${type}`)],
            before: `${quoted(number)} does not fit in \`${type}\`, so \`try_from\` gives an \`Err\`, and unwrapping that panics.`,
            after: `${quoted(number)} does not fit in \`${type}\`, so \`as\` wraps it around into that type's range.`,
          }
        );
      },
      example: { code: 'println!("{}", u8::try_from(300i32).unwrap());', becomes: "300i32 as u8" },
    }),
  ],
};
