import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { keepsItsValue } from "../../lookups/static-types.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function toConstant({ length }: Captures, { faults }: Subject): Change | undefined {
  const variable = declarationOf(length);
  const { node, value } = variable ?? {};
  const statement = node?.type === "var_spec" ? node.parent : node;
  if (!length || !variable || !statement || value?.type !== "int_literal" || !isBlamed(length, faults))
    return undefined;
  if (!keepsItsValue(variable) || value.parent?.namedChildCount !== 1 || statement.type === "var_spec_list")
    return undefined;
  return mending([replace(statement, `const ${length.text} = ${value.text}`)], {
    sound: `${quoted(length)} is a constant, so the compiler knows the length of ${quoted(length.parent ?? length)}.`,
    broken: `${quoted(length)} is a variable, so it can't be the length in ${quoted(length.parent ?? length)}, even though it never changes.`,
  });
}

export const rule: Rule = {
  title: "An array's length must be a constant",
  text: "An array's length is part of its type, so it must be a non-negative integer constant. For a length known only at run time, make a slice.",
  link: "https://go.dev/ref/spec#Array_types",
  terms: ["array length", "array size"],
  error: { codes: ["InvalidArrayLen"], message: /^(?!undefined)/ },
  example: "func grid(n int) { fmt.Println([n]int{}) }\ngrid(2)",
  edits: [
    {
      query: "(array_type length: (identifier) @length)",
      expects: "compiles",
      change: toConstant,
      example: { code: "n := 2\nvar a [n]int\nfmt.Println(a, n)", becomes: "const n" },
    },
  ],
};
