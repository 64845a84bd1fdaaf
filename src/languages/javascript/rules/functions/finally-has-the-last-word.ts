import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { statementsOf } from "../../sketch.ts";

function change(clause: SyntaxNode): Change | undefined {
  const last = statementsOf(field(clause, "body")).at(-1);
  if (last?.type !== "return_statement") return undefined;
  return {
    replacements: [remove(last)],
    before: `\`finally\` runs on the way out, and its ${quoted(last)} replaces whatever the function was about to return or throw.`,
    after:
      "`finally` still runs on the way out, but it has no `return` of its own, so the result that was already settled stands.",
  };
}

export const rule: Rule = {
  title: "A `return` in `finally` wins",
  text: "`finally` runs after `try` or `catch` has settled on a result. If it returns, that replaces the result, even an error.",
  link: mdn("Statements/try...catch#the_finally_block"),
  terms: ["finally"],
  edits: [
    oneWay("finally_clause", "other-output", change, [
      "function pick() {\n  try { return 1; } finally { return 2; }\n}\nconsole.log(pick());",
      "finally {\n  }",
    ]),
  ],
};
