import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { classOf, decoratorsOf, isDataclass, methodOf, nameOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, linesAt, q, type Sides, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";

function sides(owner: SyntaxNode, how: string): Sides {
  return {
    trapped: `${q(nameOf(owner))} has no \`__eq__\`, so two instances are equal only if they are the same object, whatever they hold.`,
    safe: `${how}, so two instances of ${q(nameOf(owner))} are compared by what they hold.`,
  };
}

const query = '(comparison_operator . (_) @left . ["==" "!="] . (_) @right .) @it';
const METHOD = ["def __eq__(self, other):", "    return vars(self) == vars(other)"];
const POINT = "class P:\n    def __init__(self, x):\n        self.x = x\n";

export const rule: Rule = {
  title: "Without `__eq__`, an object equals only itself",
  text: "`==` on instances of a class asks whether they are the same object, unless the class defines or inherits an `__eq__`, or `@dataclass` writes one.",
  link: "https://docs.python.org/3/reference/datamodel.html#object.__eq__",
  terms: ["__eq__", "equal", "identity"],
  edits: [
    edit("other-output", query, [`${POINT}print(P(1) == P(1))`, "def __eq__"], ({ it, left, right }) => {
      const owner = classOf(left);
      const last = statementsIn(owner).at(-1);
      if (
        !owner ||
        !last ||
        owner.id !== classOf(right)?.id ||
        !decides(it) ||
        field(owner, "superclasses") ||
        isDataclass(owner) ||
        methodOf(owner, "__eq__")
      )
        return undefined;
      return avoiding(
        [last.type === "pass_statement" ? replace(last, linesAt(last, ...METHOD)) : lineAfter(last, ...METHOD)],
        sides(owner, "`__eq__` sets their attributes side by side"),
      );
    }),
    edit(
      "other-output",
      query,
      ["@dataclass\nclass P:\n    x: int\nprint(P(1) == P(1))", "eq=False"],
      ({ it, left }) => {
        const owner = classOf(left);
        const decorator = decoratorsOf(owner).find(({ text }) => text.endsWith("dataclass"));
        if (!owner || !decorator || !decides(it) || methodOf(owner, "__eq__")) return undefined;
        return springing(
          [insertAfter(decorator.lastNamedChild ?? decorator, "(eq=False)")],
          sides(owner, "`@dataclass` writes an `__eq__` over the fields"),
        );
      },
    ),
  ],
};
