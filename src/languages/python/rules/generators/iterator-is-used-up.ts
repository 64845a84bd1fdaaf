import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { asList, iteratorMadeBy, passAt, passesOver } from "../../lookups/iterators.ts";
import { callAround } from "../../lookups/values.ts";
import { ownBindings, readsIn, scopeOf } from "../../names.ts";
import { calleeOf } from "../../results.ts";

function sides(name: SyntaxNode, what: string): Sides | undefined {
  const isBoundOnce = ownBindings(scopeOf(name), name.text).length === 1;
  const [first, second] = isBoundOnce ? passesOver(name) : [];
  const pass = `${passAt(first) === passAt(second) ? "The first " : ""}${passAt(first)}`;
  const isTest = first?.parent?.type === "comparison_operator";
  const isPartial =
    ["any", "all"].includes(calleeOf(first && callAround(first)) ?? "") ||
    !!first?.parent?.descendantsOfType(["break_statement", "return_statement"]).length;
  const deed = isTest
    ? "Each `in` test uses up the items as far as its match, or all of them if there is none, so the next sees only what is left."
    : isPartial || !first || readsIn(scopeOf(name), name.text)[0]?.id !== first.id
      ? `What one use of it has taken is gone, so a later one gets only what is left.`
      : `${pass} uses them all up, so after that it is empty.`;
  return (
    second && {
      trapped: `${q(name)} is ${what}, which gives each item only once. ${deed}`,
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
