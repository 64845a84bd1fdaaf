import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

const METHODS = "upper lower title capitalize strip lstrip rstrip replace swapcase".split(" ");

function sides(call: SyntaxNode, name: SyntaxNode): Sides | undefined {
  return METHODS.includes(calleeOf(call) ?? "") && kindOf(name) === "str" && isShownAfter(call, name.text)
    ? {
        trapped: `${q(call)} returns a new string, which is not assigned to ${q(name)}. A string never changes, so ${q(name)} is as it was.`,
        safe: `${q(call)} returns a new string, and that is assigned to ${q(name)}.`,
      }
    : undefined;
}

export const rule: Rule = {
  title: "A string method returns a new string",
  text: "Strings are immutable, so methods such as `upper` and `replace` leave theirs alone and return a new one. It is lost unless it is kept.",
  link: "https://docs.python.org/3/library/stdtypes.html#string-methods",
  terms: ["immutable", "new string"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (call function: (attribute object: (identifier) @name)) @it)",
      ['word = "a"\nword.upper()\nprint(word)', "word = word.upper()"],
      ({ it, name }) => {
        const both = sides(it, name);
        return both && avoiding([insertBefore(it, `${name.text} = `)], both);
      },
    ),
    edit(
      "other-output",
      "((assignment left: (identifier) @same right: (call function: (attribute object: (identifier) @name)) @call) @it (#eq? @same @name))",
      ['word = "a"\nword = word.upper()\nprint(word)', '"a"\nword.upper()'],
      ({ it, call, name }) => {
        const both = sides(call, name);
        return both && springing([replace(it, call.text)], both);
      },
    ),
  ],
};
