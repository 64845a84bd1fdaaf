import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { argumentsOf, kindOf, mutableKindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function newListOf(call: SyntaxNode, list: SyntaxNode): string | undefined {
  const given = argumentsOf(call).map(({ text }) => text);
  const forms = new Map([
    ["sort", `sorted(${[list.text, ...given].join(", ")})`],
    ["reverse", `${list.text}[::-1]`],
    ["append", `${list.text} + [${given}]`],
    ["extend", `${list.text} + ${given}`],
    ["update", `${list.text} | ${given}`],
  ]);
  return forms.get(calleeOf(call) ?? "");
}

function sides(inPlace: string, fresh: string, list: SyntaxNode): Sides {
  return {
    trapped: `${q(inPlace)} changes the ${kindOf(list)} in place and returns \`None\`, and it is that \`None\` which is printed.`,
    safe: `${q(fresh)} gives a new ${kindOf(list)} as its value, and that is what is printed.`,
  };
}

export const rule: Rule = {
  title: "A method that works in place returns None",
  text: "`sort`, `reverse`, `append`, `extend` and `update` change their object and return `None`. `sorted`, a slice, `+` and `|` give a new object.",
  link: "https://docs.python.org/3/faq/design.html#why-doesn-t-list-sort-return-the-sorted-list",
  terms: ["in place", "in-place", "None"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (_) @list)) @it",
      ["a = [2, 1]\nb = a.sort()\nprint(b)", "sorted(a)"],
      ({ it, list }) => {
        const fresh = mutableKindOf(list) && isShown(it) ? newListOf(it, list) : undefined;
        return fresh ? avoiding([replace(it, fresh)], sides(it.text, fresh, list)) : undefined;
      },
    ),
    edit(
      "other-output",
      "(call arguments: (_ . (identifier) @list .)) @it",
      ["a = [2, 1]\nprint(sorted(a))", "a.sort()"],
      ({ it, list }) => {
        const inPlace = `${list.text}.sort()`;
        if (calleeOf(it) !== "sorted" || kindOf(list) !== "list" || !isShown(it)) return undefined;
        return springing([replace(it, inPlace)], sides(inPlace, it.text, list));
      },
    ),
  ],
};
