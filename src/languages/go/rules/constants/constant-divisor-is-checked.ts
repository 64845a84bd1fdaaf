import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

function toVariable({ keyword, name }: Captures): Change | undefined {
  if (keyword?.parent?.namedChildCount !== 1) return undefined;
  return mending([replace(keyword, "var")], {
    sound: `${quoted(name)} is a variable, so the compiler does not check the division, however plain its value.`,
    broken: `${quoted(name)} is a constant, so the compiler sees that the divisor is zero.`,
  });
}

export const rule: Rule = {
  title: "Dividing by a constant zero does not compile",
  text: "The compiler refuses a constant zero as the divisor of an integer or of another constant. A variable divisor is left to run time, where integer division by zero panics.",
  link: "https://go.dev/ref/spec#Integer_operators",
  terms: ["by zero", "divisor"],
  error: { codes: ["DivByZero"] },
  edits: [
    {
      query: `(const_declaration "const" @keyword (const_spec name: (identifier) @name))`,
      expects: "compiles",
      change: toVariable,
      example: { code: "const parts = 0\nfmt.Println(1 / parts)", becomes: "var parts" },
    },
  ],
};
