import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { staticType } from "../../lookups/static-types.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

function useMod({ operation, left, right }: Captures, { faults }: Subject): Change | undefined {
  const float = [left, right].find((each) => staticType(each) === "float64");
  if (!operation || !left || !right || !float || !isBlamed(operation, faults)) return undefined;
  return mending([replace(operation, `math.Mod(${left.text}, ${right.text})`)], {
    sound: `\`math.Mod\` takes floats such as ${quoted(float)}, and gives the remainder that \`%\` gives only for integers.`,
    broken: `${quoted(float)} is a float, and \`%\` takes only integers.`,
  });
}

export const rule: Rule = {
  title: "Each operator takes only some types",
  text: "`%`, shifts and bitwise operators take only integers, and `!`, `&&` and `||` only booleans. Arithmetic takes numbers, and `<` integers, floats or strings; `+` also joins strings.",
  link: "https://go.dev/ref/spec#Arithmetic_operators",
  terms: ["operator", "modul", "bitwise"],
  error: {
    codes: ["UndefinedOp", "InvalidShiftOperand"],
    message:
      /operator \S+ not defined on (?!untyped nil|nil|.*constrained by)|shifted operand (?!.* \(type float).* must be integer/,
  },
  example: "size := 2.5\nfmt.Println(size % 2)",
  edits: [
    {
      query: `(binary_expression left: (_) @left operator: "%" right: (_) @right) @operation`,
      expects: "compiles",
      change: useMod,
      example: { code: "size := 2.5\nfmt.Println(size % 2)", becomes: "math.Mod(size, 2)" },
    },
  ],
};
