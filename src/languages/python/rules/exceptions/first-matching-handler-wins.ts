import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { statementsIn } from "../../lookups/definitions.ts";
import { edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "The first handler that matches is used",
  text: "`except` clauses are tried from the top, and one matches its class and all subclasses. Only the first match runs, even if a later one is closer.",
  link: "https://docs.python.org/3/tutorial/errors.html#handling-exceptions",
  terms: ["except", "order"],
  edits: [
    edit(
      "other-output",
      "(try_statement (except_clause . (expression) @upper) @it . (except_clause . (expression) @lower) @next)",
      [
        "try:\n    [][0]\nexcept LookupError:\n    print(1)\nexcept IndexError:\n    print(2)",
        "print(2)\nexcept LookupError",
      ],
      ({ it, next, upper, lower }) => {
        const typeOf = (node: SyntaxNode): string =>
          q(node.type === "as_pattern" ? (node.firstNamedChild ?? node) : node);
        const [only, more] = statementsIn(it.parent ?? undefined);
        const order = (first: SyntaxNode, second: SyntaxNode): string =>
          `${more ? "The `try` body" : q(only)} raises an error that matches both ${typeOf(first)} and ${typeOf(second)}, since a handler takes the subclasses of its class too. The handler for ${typeOf(first)} comes first, so only that one runs.`;
        return { replacements: swap(it, next), before: order(upper, lower), after: order(lower, upper) };
      },
    ),
  ],
};
