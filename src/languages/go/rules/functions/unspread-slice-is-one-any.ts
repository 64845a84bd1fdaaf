import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { calleeName, calleeOf, parametersOf } from "../../lookups/signatures.ts";
import { staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { isSameType } from "../../lookups/type-definitions.ts";
import { declarationOf } from "../../names.ts";

function toOtherCall({ call, argument }: Captures): Change | undefined {
  const isSpread = argument?.type === "variadic_argument";
  const slice = isSpread ? argument.firstNamedChild : argument;
  if (!argument || !slice || !isSameType(staticType(slice), "[]any")) return undefined;
  const name = calleeName(call);
  // Printing a slice whole is too usual to be a slip, unless the slice is a variadic parameter being passed on.
  const isPassedOn = declarationOf(slice)?.node.type === "variadic_parameter_declaration" && name.startsWith("fmt.");
  if (!isSpread && !isPassedOn && name !== "append" && !parametersOf(calleeOf(call)).at(-1)?.isVariadic)
    return undefined;
  const spread = `${quoted(`${slice.text}...`)} gives ${quoted(name)} each element as an argument of its own.`;
  const whole = `Without \`...\`, ${quoted(name)} gets the whole slice ${quoted(slice)} as a single argument.`;
  return {
    replacements: [replace(argument, isSpread ? slice.text : `${slice.text}...`)],
    before: isSpread ? spread : whole,
    after: isSpread ? whole : spread,
  };
}

export const rule: Rule = {
  title: "Without ..., a slice is one any",
  text: "A `[]any` is itself a value that fits `any`. So a `...any` parameter accepts it with or without `...`: as its elements, or as one argument that is a slice.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "ellipsis", "spread", "unpack"],
  edits: [
    {
      query: "(call_expression arguments: (argument_list (_) @argument .)) @call",
      expects: "other-output",
      change: toOtherCall,
      example: { code: "items := []any{1, 2}\nfmt.Println(items...)", becomes: "Println(items)" },
    },
  ],
};
