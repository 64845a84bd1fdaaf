import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { argumentsOf } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { calleeName, calleeOf, parametersOf } from "../../lookups/signatures.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { zeroOf } from "../../lookups/type-definitions.ts";

function fillIn({ call }: Captures, { root, faults }: Subject): Change | undefined {
  const given = argumentsOf(call);
  const missing = parametersOf(calleeOf(call))
    .slice(given.length)
    .filter(({ isVariadic }) => !isVariadic);
  const zeros = missing.map(({ type }) => zeroOf(root, type.text));
  const closing = field(call, "arguments")?.lastChild;
  if (!closing || !missing[0]?.name || zeros.includes(undefined) || !isBlamed(closing, faults)) return undefined;
  return mending([insertBefore(closing, `${given.length > 0 ? ", " : ""}${zeros.join(", ")}`)], {
    sound: `The call of ${quoted(calleeName(call))} has an argument for every parameter, even where that is just a zero value.`,
    broken: `${quoted(call)} has no argument for ${quoted(missing[0].name)}, and a parameter does not fall back on its zero value.`,
  });
}

export const rule: Rule = {
  title: "Every parameter needs one argument",
  text: "A call must give exactly one argument for each parameter, apart from a final variadic one. Go has no optional parameters, default values or overloading.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["optional", "default argument", "default parameter", "overload"],
  error: { codes: ["WrongArgCount"], message: /^(not enough|too many) arguments in call to(?!.*have \(.*\.\.\.\))/s },
  example: "func add(a, b int) {}\nadd(1)",
  edits: [
    {
      query: "(call_expression) @call",
      expects: "compiles",
      change: fillIn,
      example: { code: "func add(a, b int) {}\nadd(1)", becomes: "add(1, 0)" },
    },
  ],
};
