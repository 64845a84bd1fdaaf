import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { asOperand, avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { changesInside, mutableKindOf } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf } from "../../results.ts";

function sides(name: SyntaxNode, item: SyntaxNode, count: SyntaxNode): Sides | undefined {
  if (identityTests(name.tree.rootNode).length > 0) return undefined;
  const [change] = changesInside(name.tree.rootNode, name.text);
  const kind = mutableKindOf(item);
  return (
    change &&
    kind && {
      trapped: `${q(`* ${count.text}`)} repeats a reference, so every item of ${q(name)} is one and the same ${kind}, and ${q(change)} shows in all of them.`,
      safe: `The comprehension makes a new ${kind} in each turn, so the items of ${q(name)} are separate, and ${q(change)} changes only one.`,
    }
  );
}

export const rule: Rule = {
  title: "Multiplying a list repeats references",
  text: "`[x] * n` holds the same object `n` times and copies nothing. A comprehension evaluates its expression afresh for each item.",
  link: "https://docs.python.org/3/faq/programming.html#how-do-i-create-a-multidimensional-list",
  terms: ["multidimensional", "reference", "replicat", "same list"],
  edits: [
    edit(
      "other-output",
      '(assignment left: (_) @name right: (binary_operator left: (list . (_) @item .) operator: "*" right: (_) @count) @it)',
      ["grid = [[0]] * 2\ngrid[0][0] = 1\nprint(grid)", "for _ in range(2)"],
      ({ it, name, item, count }) => {
        const both = sides(name, item, count);
        const fresh = item.type === "identifier" ? `${item.text}.copy()` : item.text;
        return both && avoiding([replace(it, `[${fresh} for _ in range(${count.text})]`)], both);
      },
    ),
    edit(
      "other-output",
      "(assignment left: (_) @name right: (list_comprehension body: (_) @item . (for_in_clause left: (_) @turn right: (call arguments: (_ . (_) @count .)) @range) .) @it)",
      ["grid = [[0] for _ in range(2)]\ngrid[0][0] = 1\nprint(grid)", "[[0]] * 2"],
      ({ it, name, item, turn, count, range }) => {
        const isAlike =
          calleeOf(range) === "range" && item.type !== "identifier" && readsIn(item, turn.text).length === 0;
        const both = isAlike ? sides(name, item, count) : undefined;
        return both && springing([replace(it, `[${item.text}] * ${asOperand(count)}`)], both);
      },
    ),
  ],
};
