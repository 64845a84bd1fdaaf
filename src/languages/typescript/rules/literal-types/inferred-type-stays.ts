import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, nodesOf } from "../../../javascript/names.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given, held] }: Complaint): Change | undefined {
  const owner = bindingOf(field(node, "left"))?.owner;
  const [name, value] = [field(owner, "name"), field(owner, "value")];
  if (!name || !value || annotationOf(owner) || owner?.type !== "variable_declarator") return undefined;
  return {
    replacements: [insertAfter(name, `: ${held} | ${given}`)],
    before: `${quoted(name)} has no annotation, so its type is inferred once, from ${quoted(value)}, as ${quoted(held)}. A ${quoted(given)} can't be assigned to it later.`,
    after: `${quoted(name)} is declared as ${quoted(`${held} | ${given}`)}, so it may be given either, whatever it holds at the moment.`,
  };
}

export const rule: Rule = {
  title: "A variable keeps the type that it starts with",
  text: "With no annotation, a variable's type is inferred from its initial value, and every later assignment is checked against that.",
  link: handbook("type-inference.html#basics"),
  terms: ["infer"],
  error: {
    codes: ["TS2322"],
    message: /^TS2322: Type '(string|number|boolean|null)' is not assignable to type '[a-z |]+'\.$/,
    where: (root, { line }) =>
      nodesOf(root, "assignment_expression").some(
        (each) =>
          isOnLine(each, line) &&
          bindingOf(field(each, "left"))?.owner.namedChildCount === 2 &&
          !annotationOf(bindingOf(field(each, "left"))?.owner),
      ),
  },
  edits: [mending("assignment_expression", change, ['let id = 4;\nid = "four";', "number | string"])],
};
