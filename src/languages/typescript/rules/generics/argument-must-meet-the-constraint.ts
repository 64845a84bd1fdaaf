import { wrap } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, nodesOf } from "../../../javascript/names.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, targetOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given, wanted] }: Complaint): Change | undefined {
  const parameter = bindingOf(annotationOf(targetOf(node)))?.owner;
  const constraint = field(parameter, "constraint");
  if (!constraint || !/\blength\b/.test(definitionOf(constraint.lastNamedChild ?? undefined)?.text ?? ""))
    return undefined;
  return {
    replacements: wrap(node, "[", "]"),
    before: `${quoted(parameter)} admits only types that have a \`length\`, and ${quoted(given)} does not fit ${quoted(wanted)}.`,
    after: `An array has a \`length\`, so it meets ${quoted(parameter)}, which a bare number would not.`,
  };
}

export const rule: Rule = {
  title: "An argument must meet its type parameter's constraint",
  text: "`T extends U` limits the types that a caller can use for `T` to those that fit `U`.",
  link: handbook("2/generics.html#generic-constraints"),
  terms: ["constrain"],
  error: {
    codes: ["TS2345"],
    message: /type 'number' is not/,
    where: (root) => nodesOf(root, "constraint").length > 0,
  },
  edits: [mending("number", change, ["function size<T extends { length: number }>(items: T) {}\nsize(4);", "[4]"])],
};
