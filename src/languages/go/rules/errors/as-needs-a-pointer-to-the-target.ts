import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";

const query = "(call_expression arguments: (argument_list (_) @target .)) @call";

function toOtherTarget({ call, target }: Captures, fromAddress: boolean): Change | undefined {
  const name = fromAddress ? target?.firstChild?.type === "&" && field(target, "operand") : target;
  if (!target || !name || name.type !== "identifier" || !isCallTo(call, "errors.As")) return undefined;
  const address = `\`&${name.text}\` points to the variable, so \`errors.As\` has somewhere to store a match.`;
  const value = `\`errors.As\` is given the value of \`${name.text}\` and not its address, which is no valid place to store a match.`;
  return fromAddress
    ? { replacements: [replace(target, name.text)], before: address, after: value }
    : { replacements: [insertBefore(target, "&")], before: value, after: address };
}

function extracted(target: string): string {
  return `_, err := strconv.Atoi("x")\nvar bad *strconv.NumError\nfmt.Println(errors.As(err, ${target}))`;
}

export const rule: Rule = {
  title: "errors.As needs a pointer to its target",
  text: "`errors.As` stores the match through its second argument, which must be a non-nil pointer to an error type or an interface. The parameter is `any`, so a mistake compiles and then panics.",
  link: "https://pkg.go.dev/errors#As",
  terms: ["errors.As"],
  panic: /^panic: errors: \*?target /,
  everyday: true,
  edits: [
    {
      query,
      expects: "panics",
      change: (captures) => toOtherTarget(captures, true),
      example: { code: extracted("&bad"), becomes: "err, bad)" },
    },
    {
      query,
      expects: "runs",
      change: (captures) => toOtherTarget(captures, false),
      example: { code: extracted("bad"), becomes: "&bad" },
    },
  ],
};
