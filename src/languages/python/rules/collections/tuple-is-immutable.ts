import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { changesTo, kindOf, originOf } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf } from "../../results.ts";

/** Only `+=` of a number to an item is plainly an assignment and no more. */
function isMoreThanAStore(change: SyntaxNode): boolean {
  const isPlain =
    field(change, "left")?.type === "subscript" &&
    kindOf(field(change, "right")) === "int" &&
    field(change, "operator")?.text === "+=";
  return change.type === "augmented_assignment" && !isPlain;
}

export const rule: Rule = {
  title: "A tuple can't be changed",
  text: "A tuple's items can't be assigned or deleted, which raises `TypeError`, and it has none of a list's changing methods, so naming one raises `AttributeError`.",
  link: "https://docs.python.org/3/tutorial/datastructures.html#tuples-and-sequences",
  terms: ["immutable", "tuple"],
  panic:
    /^(TypeError: 'tuple' object does(n't| not) support item|AttributeError: 'tuple' object has no attribute '(append|extend|insert|remove|pop|sort|reverse|clear)')/,
  edits: [
    edit(
      "runs",
      "[(expression_statement) (delete_statement)] @it",
      ["point = (1, 2)\npoint[0] = 3\nprint(point)", "[1, 2]"],
      ({ it }) => {
        const name = readsIn(it).find((use) => kindOf(use) === "tuple" && changesTo(it, use.text).length > 0);
        const origin = originOf(name);
        const [change] = name ? changesTo(it, name.text) : [];
        if (!origin || !change || origin.type === "call" || isMoreThanAStore(change)) return undefined;
        const lack = change.type === "call" ? `has no ${q(calleeOf(change))} method` : `refuses ${q(change)}`;
        return avoiding([replace(origin, `[${origin.namedChildren.map(({ text }) => text).join(", ")}]`)], {
          trapped: `${q(name)} is a tuple, which can't be changed, so it ${lack}.`,
          safe: `${q(name)} is a list, so ${q(change)} changes it in place.`,
        });
      },
    ),
  ],
};
