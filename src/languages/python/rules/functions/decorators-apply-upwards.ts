import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { edit, q } from "../../lookups/edits.ts";

const EXAMPLE = `def twice(f):
    return lambda: f() * 2
def plus(f):
    return lambda: f() + 1
@twice
@plus
def one():
    return 1
print(one())`;

export const rule: Rule = {
  title: "Decorators apply from the bottom up",
  text: "The decorator nearest to `def` is applied first, and each one above wraps the result. So a call enters the top one's wrapper first, and leaves it last.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#function-definitions",
  terms: ["decorator"],
  edits: [
    edit(
      "other-output",
      "(decorated_definition . (decorator (_) @upper) . (decorator (_) @lower) . (function_definition name: (_) @name)) @it",
      [EXAMPLE, "@plus\n@twice"],
      ({ upper, lower, name }) => {
        const order = (outer: SyntaxNode, inner: SyntaxNode): string =>
          `${q(inner)} is nearest to the \`def\`, so it wraps ${q(name)} first, and ${q(outer)} wraps that: ${q(name)} is ${q(`${outer.text}(${inner.text}(${name.text}))`)}.`;
        return { replacements: swap(upper, lower), before: order(upper, lower), after: order(lower, upper) };
      },
    ),
  ],
};
