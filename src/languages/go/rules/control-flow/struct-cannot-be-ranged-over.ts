import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "range does not walk a struct or an interface",
  text: "`range` goes by the static type, which must be an array or a pointer to one, a slice, string, map, channel, integer or iterator function. A struct or an interface is none of these.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["cannot range", "iterate over"],
  error: {
    codes: ["InvalidRangeExpr"],
    message: /^cannot range over .* of (struct type|interface type|type struct\{|type interface\{)/,
  },
  example: "v := struct{ n int }{1}\nfor range v {\n}",
};
