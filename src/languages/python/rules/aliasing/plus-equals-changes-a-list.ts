import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { matchesOf, type SyntaxNode } from "../../../syntax.ts";
import { parameterName, parametersOf } from "../../lookups/definitions.ts";
import { asOperand, avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";
import { scopeOf } from "../../names.ts";

function sides(name: SyntaxNode, more: SyntaxNode): Sides | undefined {
  const root = name.tree.rootNode;
  if (identityTests(root).length > 0) return undefined;
  const isParameter = parametersOf(scopeOf(name)).some((each) => parameterName(each) === name.text);
  const hasAlias = matchesOf(root, "(assignment left: (identifier) @one right: (identifier) @other)").some(
    ({ one, other }) => [one?.text, other?.text].includes(name.text),
  );
  if ((!isParameter && !hasAlias) || ![name, more].some((each) => kindOf(each) === "list")) return undefined;
  const others = isParameter ? "the list that was passed in" : "the list that both names shared";
  return {
    trapped: `${q(`${name.text} += ${more.text}`)} makes no new list. It extends ${others}, so the change is seen through every name for it.`,
    safe: `${q(`${name.text} + ${more.text}`)} makes a new list, and only the name ${q(name)} moves to it, so ${others} is left as it was.`,
  };
}

export const rule: Rule = {
  title: "`+=` changes a list in place",
  text: "For a list, `a += b` extends the existing object, while `a = a + b` builds a new one and rebinds only `a`.",
  link: "https://docs.python.org/3/faq/programming.html#why-did-changing-list-y-also-change-list-x",
  terms: ["+=", "in place", "in-place", "augmented"],
  edits: [
    edit(
      "other-output",
      '(augmented_assignment left: (identifier) @name operator: "+=" right: (_) @more) @it',
      ["a = [1]\nb = a\na += [2]\nprint(b)", "a = a + [2]"],
      ({ it, name, more }) => {
        const both = sides(name, more);
        return both && avoiding([replace(it, `${name.text} = ${name.text} + ${asOperand(more)}`)], both);
      },
    ),
    edit(
      "other-output",
      '((assignment left: (identifier) @name right: (binary_operator left: (_) @same operator: "+" right: (_) @more)) @it (#eq? @name @same))',
      ["a = [1]\nb = a\na = a + [2]\nprint(b)", "a += [2]"],
      ({ it, name, more }) => {
        const both = sides(name, more);
        return both && springing([replace(it, `${name.text} += ${more.text}`)], both);
      },
    ),
  ],
};
