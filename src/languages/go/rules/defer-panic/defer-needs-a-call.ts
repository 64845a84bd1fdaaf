import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";

function callIt({ keyword, operand }: Captures): Change | undefined {
  if (!keyword || !operand) return undefined;
  const what = operand.type === "func_literal" ? "a function literal" : `\`${operand.text}\``;
  return {
    replacements: [insertAfter(operand, "()")],
    before: `\`${keyword.text}\` is given ${what} with no \`()\` after it, so there is no call.`,
    after: `\`${keyword.text}\` is given ${what} followed by \`()\`, which is a call.`,
  };
}

export const rule: Rule = {
  title: "defer and go need a call",
  text: "`defer` and `go` must be followed by a call, so a function literal needs its `()`. The call as a whole may not be put in parentheses.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["defer", "must be function call"],
  error: {
    codes: ["InvalidDefer", "InvalidGo", ""],
    message: /expression in (defer|go) must (be function call|not be parenthesized)/,
  },
  edits: [
    {
      query: '(_ ["defer" "go"] @keyword . [(func_literal) (identifier) (selector_expression)] @operand)',
      expects: "compiles",
      change: callIt,
      example: { code: "defer func() { fmt.Println(1) }", becomes: "}()" },
    },
  ],
};
