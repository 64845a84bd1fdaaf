import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { asList, iteratorMadeBy, passAt, passesOver } from "../../lookups/iterators.ts";
import { ownBindings, readsIn, scopeOf } from "../../names.ts";

function sides(name: SyntaxNode, what: string): Sides | undefined {
  const isBoundOnce = ownBindings(scopeOf(name), name.text).length === 1;
  const [first, second] = isBoundOnce ? passesOver(name) : [];
  return (
    second && {
      trapped: `${q(name)} is ${what}, which gives each item only once. The first ${passAt(first)} uses up what it reads, so a later pass gets only what is left, if anything.`,
      safe: `${q(name)} is a list, so every pass over it starts again from its first item.`,
    }
  );
}

export const rule: Rule = {
  title: "An iterator can be gone through only once",
  text: "A generator, or what `map`, `filter`, `zip` or `reversed` returns, hands out each item once and does not start again. A list can be gone through any number of times.",
  link: "https://docs.python.org/3/glossary.html#term-iterator",
  terms: ["exhaust", "once", "used up", "consume", "single"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (_) @it)",
      ["g = (n for n in [1, 2])\nsum(g)\nprint(sum(g))", "g = [n for"],
      ({ it, name }) => {
        const what = iteratorMadeBy(it);
        const both = what ? sides(name, what) : undefined;
        return both && avoiding([asList(it)], both);
      },
    ),
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (list_comprehension) @it)",
      ["g = [n for n in [1, 2]]\nprint(sum(g), sum(g))", "g = (n for"],
      ({ it, name, root }) => {
        const both =
          passesOver(name).length === readsIn(root, name.text).length ? sides(name, "a generator") : undefined;
        return both && springing([replace(it, `(${it.text.slice(1, -1)})`)], both);
      },
    ),
  ],
};
