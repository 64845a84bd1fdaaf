import type { Rule } from "../../../rules/rule.ts";
import { isFloat, isInteger, SOME_FLOAT, SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { typesIn } from "../../lookups/fault-details.ts";
import { castAddition, castRemoval } from "../../lookups/number-casts.ts";

const PROGRAM = "let small: u8 = 1;\nlet large: u64 = small";

function areAlike(one: string | undefined, other: string | undefined): boolean {
  return one !== other && ((isInteger(one) && isInteger(other)) || (isFloat(one) && isFloat(other)));
}

export const rule: Rule = {
  title: "Numbers are never converted for you",
  text: "Each number type is distinct, and none converts to another implicitly, not even to a wider one. A variable has just one, even if it is inferred from a use. Convert with `as`, `from` or `try_from`.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#numeric-cast",
  terms: ["implicit", "cast", "widen", "conversion"],
  everyday: true,
  error: {
    codes: ["E0277", "E0308"],
    where(_, fault): boolean {
      const [one, other] = typesIn(fault);
      return areAlike(one, other);
    },
  },
  edits: [
    // Without its cast, a literal with no suffix would simply take another type.
    castRemoval((from, to) => !from || (areAlike(from, to) && from !== SOME_INTEGER && from !== SOME_FLOAT), {
      code: `${PROGRAM} as u64;`,
      becomes: "= small;",
    }),
    castAddition(
      (name, fault) => {
        const [expected, found] = typesIn(fault);
        return typeOf(name) === found ? expected : undefined;
      },
      { code: `${PROGRAM};`, becomes: "small as u64" },
    ),
  ],
};
