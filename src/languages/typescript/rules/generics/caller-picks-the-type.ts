import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given, type] }: Complaint): Change | undefined {
  const value = node.firstNamedChild;
  if (!value) return undefined;
  return {
    replacements: [insertAfter(value, ` as ${type}`)],
    before: `The caller picks ${quoted(type)}, and may pick a type that is more specific than ${quoted(given)}. So returning a ${quoted(given)} does not keep the promise to return a ${quoted(type)}.`,
    after: `${quoted(`as ${type}`)} makes the compiler take it on trust that the value is whatever type the caller picked, though it may not be.`,
  };
}

export const rule: Rule = {
  title: "The caller picks a type argument",
  text: "A value that fits the constraint of `T` is not thereby a `T`, since `T` may be any subtype of the constraint.",
  link: handbook("2/functions.html#working-with-constrained-values"),
  terms: ["constraint", "subtype"],
  error: { codes: ["TS2322"], message: /could be instantiated with/ },
  edits: [
    mending("return_statement", change, [
      "function blank<T extends { id: number }>(): T {\n  return { id: 0 };\n}",
      "as T",
    ]),
  ],
};
