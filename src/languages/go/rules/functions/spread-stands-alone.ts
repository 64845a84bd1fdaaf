import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeName, calleeOf, parametersOf } from "../../lookups/signatures.ts";
import { breaking, mending, quoted } from "../../lookups/two-sides.ts";
import { zeroOf } from "../../lookups/type-definitions.ts";

function mixed(spread: SyntaxNode, call: SyntaxNode): string {
  return `${quoted(spread)} must be the whole variadic parameter of ${quoted(calleeName(call))}, but a single value before it falls into that parameter too.`;
}

function addValue({ call, spread }: Captures, { root }: Subject): Change | undefined {
  const last = parametersOf(calleeOf(call)).at(-1);
  const value = last?.isVariadic && zeroOf(root, last.type.text);
  if (!call || !spread || !value) return undefined;
  return breaking([insertBefore(spread, `${value}, `)], {
    sound: `${quoted(spread)} alone fills the variadic parameter of ${quoted(calleeName(call))}, with no single values beside it.`,
    broken: mixed(spread, call),
  });
}

function joinValues({ call, spread }: Captures): Change | undefined {
  const parameters = parametersOf(calleeOf(call));
  const singles = argumentsOf(call).slice(parameters.length - 1, -1);
  const [first, last] = [singles[0], singles.at(-1)];
  if (!call || !spread || !first || !last || !parameters.at(-1)?.isVariadic) return undefined;
  const replacements = [
    insertBefore(first, `append([]${parameters.at(-1)?.type.text}{`),
    insertAfter(last, "}"),
    insertAfter(spread, ")..."),
  ];
  return mending(replacements, {
    sound: `\`append\` first joins the values into one slice, which alone fills the variadic parameter of ${quoted(calleeName(call))}.`,
    broken: mixed(spread, call),
  });
}

const query = "(call_expression arguments: (argument_list (variadic_argument) @spread)) @call";
const SUM = "func sum(sizes ...int) {}\nsizes := []int{1}\n";

export const rule: Rule = {
  title: "A spread slice is the whole variadic argument",
  text: "`f(s...)` passes the slice itself as the variadic parameter. It may follow the ordinary arguments, but single values can't share that parameter with it.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "ellipsis", "spread", "unpack"],
  everyday: true,
  error: { codes: ["WrongArgCount"], message: /^too many arguments in call.*have \(.*\.\.\.\)/s },
  edits: [
    {
      query,
      expects: "fails",
      change: addValue,
      example: { code: `${SUM}sum(sizes...)`, becomes: "sum(0, sizes...)" },
    },
    {
      query,
      expects: "compiles",
      change: joinValues,
      example: { code: `${SUM}sum(2, sizes...)`, becomes: "append([]int{2}, sizes...)..." },
    },
  ],
};
