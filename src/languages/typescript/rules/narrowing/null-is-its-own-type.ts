import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { annotationOf, declaredName, targetOf } from "../../lookups/declarations.ts";
import { handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const target = targetOf(node);
  const type = annotationOf(target);
  if (!type) return undefined;
  const optional = hasKeyword(target, "?") && node.type === "null" && "Being optional adds only `undefined`.";
  return {
    replacements: [insertAfter(type, ` | ${node.text}`)],
    before: sentences(
      `${quoted(declaredName(target))} has the type ${quoted(type)}, which in strict mode does not include ${quoted(node)}.`,
      optional,
    ),
    after: `The type of ${quoted(declaredName(target))} names ${quoted(node)} as one of its members, so that value fits.`,
  };
}

export const rule: Rule = {
  title: "`null` and `undefined` belong to no other type",
  text: "In strict mode a type such as `string` or an interface allows `null` or `undefined` only in a union that names it, and allowing one does not allow the other.",
  link: handbook("2/everyday-types.html#null-and-undefined"),
  terms: ["strictNullChecks", "null"],
  error: { codes: ["TS2322", "TS2345"], message: /^TS\d+: (Argument of t|T)ype '(null|undefined)' is not/ },
  edits: [
    mending("null", change, ["let word: string = null;", "string | null"]),
    mending("undefined", change, ["let word: string = undefined;", "string | undefined"]),
  ],
};
