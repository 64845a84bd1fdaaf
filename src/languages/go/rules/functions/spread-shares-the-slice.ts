import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isWritten } from "../../lookups/indirection.ts";
import { calleeName, calleeOf, parametersOf } from "../../lookups/signatures.ts";
import { keepsItsValue } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function listElements({ call, spread, slice }: Captures): Change | undefined {
  const parameter = declarationOf(parametersOf(calleeOf(call)).at(-1)?.name);
  const variable = declarationOf(slice);
  const elements = field(variable?.value, "body")?.namedChildren ?? [];
  if (!spread || !slice || !parameter || !variable || !isWritten(parameter) || !keepsItsValue(variable))
    return undefined;
  if (elements.length === 0 || elements.length > 4 || elements.some(({ type }) => type === "keyed_element"))
    return undefined;
  const callee = quoted(calleeName(call));
  return {
    replacements: [replace(spread, elements.map((_, index) => `${slice.text}[${index}]`).join(", "))],
    before: `${quoted(spread)} passes the slice itself, so what ${callee} writes to its elements changes ${quoted(slice)}.`,
    after: `The elements are passed one by one, so ${callee} writes to a new slice, and that call leaves ${quoted(slice)} as it was.`,
  };
}

export const rule: Rule = {
  title: "Spreading a slice does not copy it",
  text: "Single arguments to a variadic parameter are copied into a new slice. With `s...` no new slice is made, so the function shares the caller's elements.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "spread", "unpack"],
  edits: [
    {
      query: "(call_expression arguments: (argument_list (variadic_argument (identifier) @slice) @spread)) @call",
      expects: "other-output",
      change: listElements,
      example: {
        code: "func reset(sizes ...int) { sizes[0] = 0 }\nsizes := []int{1, 2}\nreset(sizes...)\nfmt.Println(sizes)",
        becomes: "reset(sizes[0], sizes[1])",
      },
    },
  ],
};
