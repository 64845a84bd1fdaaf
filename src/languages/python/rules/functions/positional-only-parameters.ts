import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Parameters before a slash are positional-only",
  text: "A parameter that comes before `/` can be given only by position. Passing it by name raises `TypeError`.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#special-parameters",
  terms: ["positional-only", "positional only"],
  panic: /^TypeError: .* positional-only arguments passed as keyword/,
  edits: [
    edit(
      "runs",
      "(call arguments: (_ (keyword_argument name: (_) @name value: (_) @value) @given)) @it",
      ["def half(n, /):\n    return n // 2\nprint(half(n=4))", "half(4)"],
      ({ it, name, value, given }) =>
        avoiding([replace(given, value.text)], {
          trapped: `${q(name)} comes before the \`/\` in ${q(calleeOf(it))}, so it can be given only by position, and ${q(it)} names it.`,
          safe: `${q(name)} comes before the \`/\` in ${q(calleeOf(it))}, and the call gives it by position, as it must.`,
        }),
    ),
  ],
};
