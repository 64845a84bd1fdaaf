import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { amongOthers, avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { changesInside, changesTo, copiedBy, isAfter, mutableKindOf, relativesOf } from "../../lookups/values.ts";
import { ownBindings, readsIn, scopeOf } from "../../names.ts";

function ownSides(name: SyntaxNode, source: SyntaxNode, copy: string): Sides | undefined {
  const changes = changesTo(scopeOf(name), name.text, source.text).filter((change) => isAfter(change, name));
  const [change] = changes;
  const kind = mutableKindOf(source);
  const isRebound = [name, source]
    .flatMap(({ text }) => ownBindings(scopeOf(name), text))
    .some((each) => isAfter(each, source) && each.parent?.type === "assignment");
  // The sentences tell of the contents, not of whether the two are the same or equal.
  const isCompared = readsIn(name.tree.rootNode, name.text).some(
    (use) => readsIn(enclosing(use, "comparison_operator"), source.text).length > 0,
  );
  if (!change || !kind || isRebound || isCompared || identityTests(name.tree.rootNode).length > 0) return undefined;
  const inPlace = change.type === "augmented_assignment" ? " in place" : "";
  return {
    trapped: `${q(`${name.text} = ${source.text}`)} copies nothing: both names refer to one ${kind}. ${q(change)} changes that ${kind}${inPlace}, so the change shows under both ${q(source)} and ${q(name)}.`,
    safe: `${q(`${name.text} = ${copy}`)} makes a new ${kind}, so ${q(name)} and ${q(source)} are separate, and ${q(change)} changes only the one that it names.`,
  };
}

/** Where a program takes several names or copies from one source, each has a part in what it prints. */
function sides(name: SyntaxNode, source: SyntaxNode, copy: string): Sides | undefined {
  const own = ownSides(name, source, copy);
  const others = relativesOf(name, source)
    .filter((other) => changesTo(scopeOf(name), other.name.text).length > 0)
    .map(({ name: other, value, from }): [SyntaxNode, string | undefined] => [
      other,
      ownSides(other, from, value.text)?.[value.type === "identifier" ? "trapped" : "safe"],
    ]);
  return own && amongOthers(own, name, others);
}

export const rule: Rule = {
  title: "Assignment never copies",
  text: "Assignment gives an object another name and copies nothing, so a change made in place is seen through every name. A slice, `copy()` or `list()` makes a new object.",
  link: "https://docs.python.org/3/faq/programming.html#why-did-changing-list-y-also-change-list-x",
  terms: ["copy", "copie", "reference", "same object", "same list", "alias", "pointer"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (identifier) @source) @it",
      ["a = [1]\nb = a\nb.append(2)\nprint(a)", "b = a.copy()"],
      ({ name, source }) => {
        const both = sides(name, source, `${source.text}.copy()`);
        return both && avoiding([insertAfter(source, ".copy()")], both);
      },
    ),
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: [(call) (subscript)] @copy) @it",
      ["a = [1]\nb = a[:]\nb.append(2)\nprint(a)", "b = a\n"],
      ({ name, copy, root }) => {
        const source = copiedBy(copy);
        const both =
          source && changesInside(root, name.text, source.text).length === 0
            ? sides(name, source, copy.text)
            : undefined;
        return source && both && springing([replace(copy, source.text)], both);
      },
    ),
  ],
};
