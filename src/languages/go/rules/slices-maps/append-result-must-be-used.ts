import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";

function storeResult({ call }: Captures): Change | undefined {
  const [slice] = argumentsOf(call);
  if (!call || !slice || !isCallTo(call, "append")) return undefined;
  return {
    replacements: [insertBefore(call, `${slice.text} = `)],
    before: `\`${call.text}\` stands alone as a statement, so its result is thrown away.`,
    after: `The result of \`append\` is stored in \`${slice.text}\`, so it is used.`,
  };
}

export const rule: Rule = {
  title: "append's result must be used",
  text: "`append` returns the longer slice and leaves the length of its argument as it was. So the compiler refuses a call whose result is dropped.",
  link: "https://go.dev/ref/spec#Expression_statements",
  terms: ["append"],
  error: { codes: ["UnusedExpr"], message: /^append\(.* is not used/s },
  edits: [
    {
      query: "(expression_statement (call_expression) @call)",
      expects: "compiles",
      change: storeResult,
      example: { code: "var s []int\nappend(s, 1)\nfmt.Println(s)", becomes: "s = append" },
    },
  ],
};
