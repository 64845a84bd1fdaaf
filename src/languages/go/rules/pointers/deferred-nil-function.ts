import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { declarationOf, usesOf } from "../../names.ts";

function readLater({ call, name }: Captures): Change | undefined {
  const variable = declarationOf(name);
  if (!call || variable?.type?.type !== "function_type" || variable.node.type !== "var_spec") return undefined;
  if (variable.value || usesOf(variable)[0]?.id !== name?.id) return undefined;
  return mending([replace(call, `func() { ${call.text} }()`)], {
    sound: `The deferred function literal reads ${quoted(name)} only when it runs, and by then ${quoted(name)} has been assigned.`,
    broken: `\`defer\` saves ${quoted(name)} while it is still nil, so assigning to it later does not help.`,
  });
}

export const rule: Rule = {
  title: "A deferred nil function panics when it is called",
  text: "`defer` evaluates the function value at once, and calls it when the surrounding function returns. If it was nil, the panic comes only then, and the other deferred calls still run.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["nil function", "deferred function value"],
  panic: /nil pointer dereference/,
  sharesPanic: true,
  edits: [
    {
      query: "(defer_statement (call_expression function: (identifier) @name) @call)",
      expects: "runs",
      change: readLater,
      example: {
        code: 'var done func()\ndefer done()\ndone = func() { fmt.Println("done") }',
        becomes: "defer func()",
      },
    },
  ],
};
