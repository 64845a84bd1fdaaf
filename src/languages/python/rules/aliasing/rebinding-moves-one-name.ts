import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, lineAfter, q, removeStatement, statementOf } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { changesTo, isAfter, kindOf, mutableKindOf } from "../../lookups/values.ts";
import { ownBindings, scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "Rebinding one name leaves the others alone",
  text: "`b = a` ties `b` to the object, not to the name `a`. Assigning to `a` later moves only `a`, and so does `+=` on a number, a string or a tuple, which can't change in place.",
  link: "https://docs.python.org/3/faq/programming.html#why-did-changing-list-y-also-change-list-x",
  terms: ["immutable", "rebind", "reference", "pointer", "new object"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (identifier) @source) @it",
      ["a = 1\nb = a\na += 1\nprint(b)", "a += 1\nb = a"],
      ({ it, name, source }) => {
        const [later, again] = ownBindings(scopeOf(it), source.text).filter((each) => isAfter(each, it));
        const isAugmented = later?.parent?.type === "augmented_assignment";
        const kind = kindOf(source);
        if (
          !later ||
          again ||
          !kind ||
          !isShownAfter(later, name.text) ||
          (mutableKindOf(source) && changesTo(scopeOf(it), source.text, name.text).length > 0)
        )
          return undefined;
        if (!isAugmented && later.parent?.type !== "assignment") return undefined;
        // The rule on `+=` tells of a list that is added to.
        if (mutableKindOf(source) && statementOf(later).text.startsWith(`${source.text} = ${source.text} +`))
          return undefined;
        const how = isAugmented
          ? `can't change the ${kind} in place, so it points ${q(source)} at a new one`
          : `points ${q(source)} at another object`;
        return avoiding([removeStatement(it), lineAfter(later, it.text)], {
          trapped: `${q(statementOf(later))} ${how}. ${q(name)} still refers to the object that it was given before.`,
          safe: `${q(it)} comes after ${q(statementOf(later))}, so ${q(name)} is given the new value.`,
        });
      },
    ),
  ],
};
