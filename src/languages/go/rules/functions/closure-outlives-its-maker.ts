import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { contains, field } from "../../../syntax.ts";
import { functionAround, ownerName, statementsIn } from "../../lookups/function-bodies.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { INITIALISED, mentionsOf, writesTo } from "../../lookups/variable-uses.ts";

function declareInside({ statement, name }: Captures): Change | undefined {
  const body = field(functionAround(statement), "body");
  const last = statementsIn(body).at(-1);
  const closure = last?.type === "return_statement" ? last.firstNamedChild?.firstNamedChild : undefined;
  const [first] = statementsIn(field(closure, "body"));
  if (!statement || !name || closure?.type !== "func_literal" || !first || statement.parent?.id !== last?.parent?.id)
    return undefined;
  if (writesTo(name).length === 0 || !mentionsOf(name).every((use) => contains(closure, use))) return undefined;
  return {
    replacements: [remove(statement), insertBefore(first, `${statement.text}\n`)],
    before: `Each call of ${ownerName(statement)} makes one ${quoted(name)}, which lives on in the closure that it returns, so each call of that closure goes on from where the last one left it.`,
    after: `${quoted(name)} is declared inside the closure, so each call starts with a new one and nothing is carried over.`,
  };
}

export const rule: Rule = {
  title: "A closure keeps its variables alive",
  text: "A function literal shares the variables of the function around it, and they last as long as it does, even after that function returns. Its own variables are new at each call.",
  link: "https://go.dev/ref/spec#Function_literals",
  terms: ["closure", "captur"],
  edits: [
    {
      query: INITIALISED,
      expects: "other-output",
      change: declareInside,
      example: {
        code: "func counter() func() int {\nn := 0\nreturn func() int {\nn++\nreturn n\n}\n}\nnext := counter()\nnext()\nfmt.Println(next())",
        becomes: "\t\tn := 0",
      },
    },
  ],
};
