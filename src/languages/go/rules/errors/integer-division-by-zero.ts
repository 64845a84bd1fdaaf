import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains } from "../../../syntax.ts";
import { callsTo } from "../../lookups/call-parts.ts";
import { functionAround, ownerName } from "../../lookups/function-bodies.ts";
import { resultsOf } from "../../lookups/signatures.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { zeroValueOf } from "../../lookups/value-kinds.ts";
import { declarationOf, statementOf } from "../../names.ts";

function returnFirst({ division, divisor }: Captures): Change | undefined {
  const [owner, statement, variable] = [functionAround(division), statementOf(division), declarationOf(divisor)];
  const zeros = resultsOf(owner).map(zeroValueOf);
  if (!owner || !statement || !divisor || !variable || zeros.includes(undefined)) return undefined;
  if (contains(statement, variable.name) || callsTo(owner.tree.rootNode, "recover").length > 0) return undefined;
  const defers = owner.tree.rootNode.descendantsOfType("defer_statement").length > 0;
  const [unwound, returned] = defers
    ? [
        " The calls deferred so far still run, last to first, before the program dies.",
        " The calls deferred so far run as their functions return, last to first.",
      ]
    : ["", ""];
  return mending([insertBefore(statement, `if ${divisor.text} == 0 {\nreturn ${zeros.join(", ")}\n}\n`)], {
    sound: `When ${quoted(divisor)} is 0, ${ownerName(statement)} returns before it gets to ${quoted(division)}.${returned}`,
    broken: `${quoted(divisor)} is a variable, so ${quoted(division)} compiles, and panics when it is reached with ${quoted(divisor)} at 0.${unwound}`,
  });
}

export const rule: Rule = {
  title: "Dividing an integer by zero panics",
  text: "Integer `/` and `%` panic when the divisor turns out to be zero at run time. Only a constant zero is caught by the compiler.",
  link: "https://go.dev/ref/spec#Integer_operators",
  terms: ["by zero"],
  panic: /integer divide by zero/,
  example: "n := 0\nfmt.Println(1 / n)",
  edits: [
    {
      query: `(binary_expression operator: ["/" "%"] right: (identifier) @divisor) @division`,
      expects: "runs",
      change: returnFirst,
      example: { code: "func share(n int) int {\nreturn 6 / n\n}\nfmt.Println(share(0))", becomes: "if n == 0" },
    },
  ],
};
