import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains } from "../../../syntax.ts";
import { functionAround, resultNames } from "../../lookups/function-bodies.ts";
import { namesakesOf, scopeAround } from "../../lookups/variable-scopes.ts";

const query = "(return_statement) @statement";

function toOtherReturn({ statement }: Captures, fromBare: boolean): Change | undefined {
  const owner = functionAround(statement);
  const results = resultNames(owner);
  const explicit = `return ${results.map(({ text }) => text).join(", ")}`;
  if (!statement || !owner || statement.text !== (fromBare ? "return" : explicit)) return undefined;
  const hidden = results.find((result) =>
    namesakesOf(result).some((inner) => {
      const scope = scopeAround(inner);
      return inner.endIndex < statement.startIndex && scope.startIndex > owner.startIndex && contains(scope, statement);
    }),
  );
  if (!hidden) return undefined;
  const bare = `A bare \`return\` stands where an inner \`${hidden.text}\` hides the result of that name.`;
  const spelt = `\`${explicit}\` says what to return, so it does not matter that an inner \`${hidden.text}\` hides the result.`;
  return {
    replacements: [replace(statement, fromBare ? explicit : "return")],
    before: fromBare ? bare : spelt,
    after: fromBare ? spelt : bare,
  };
}

function hiding(statement: string): string {
  return `func pick() (n int) {\nif n := 1; n > 0 {\n${statement}\n}\nreturn 0\n}\nfmt.Println(pick())`;
}

export const rule: Rule = {
  title: "A bare return needs its results in scope",
  text: "A bare `return` returns the named results. Where an inner declaration hides one of them, the compiler refuses it, since it would not return the variable in sight.",
  link: "https://go.dev/ref/spec#Return_statements",
  terms: ["shadow", "bare return", "naked return"],
  error: { codes: ["OutOfScopeResult"] },
  edits: [
    {
      query,
      expects: "compiles",
      change: (captures) => toOtherReturn(captures, true),
      example: { code: hiding("return"), becomes: "return n" },
    },
    {
      query,
      expects: "fails",
      change: (captures) => toOtherReturn(captures, false),
      example: { code: hiding("return n"), becomes: "return\n" },
    },
  ],
};
