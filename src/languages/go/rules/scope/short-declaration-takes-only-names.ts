import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";

function toAssignment({ place, operator }: Captures): Change | undefined {
  if (!place || !operator) return undefined;
  return {
    replacements: [replace(operator, "=")],
    before: `\`${place.text}\` is not a plain name, so it can't stand on the left of \`:=\`.`,
    after: `\`${place.text}\` is set with \`=\`, which takes fields and elements as well as names.`,
  };
}

export const rule: Rule = {
  title: ":= takes only plain names",
  text: "`:=` declares variables, so everything on its left must be an identifier. A field, an element or `*p` is assigned with `=`, even beside a new variable.",
  link: "https://go.dev/ref/spec#Short_variable_declarations",
  terms: ["non-name", "short variable", "short declaration"],
  error: { codes: ["BadDecl"], message: /^non-name .* on left side of :=/ },
  edits: [
    {
      query:
        '(short_var_declaration left: (expression_list [(selector_expression) (index_expression) (unary_expression)] @place) ":=" @operator)',
      expects: "compiles",
      change: toAssignment,
      example: { code: "s := []int{1}\ns[0] := 2\nfmt.Println(s)", becomes: "s[0] = 2" },
    },
  ],
};
