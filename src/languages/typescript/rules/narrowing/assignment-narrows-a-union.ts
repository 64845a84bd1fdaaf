import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, isWritten, nodesOf, usesOf } from "../../../javascript/names.ts";
import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, isUnderCheck, statementAround } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

/** The assignments to a variable of a union type, above a read of it and in the same block. */
function assignmentsBefore(read: SyntaxNode): SyntaxNode[] {
  const binding = bindingOf(field(read, "object"));
  if (!binding || definitionOf(annotationOf(binding.owner))?.type !== "union_type" || isUnderCheck(read)) return [];
  const writes = usesOf(binding)
    .filter((use) => isWritten(use) && use.startIndex < read.startIndex)
    .flatMap(({ parent }) => parent ?? []);
  return writes.every((each) => each.parent?.parent?.id === statementAround(read).parent?.id) ? writes : [];
}

function change(node: SyntaxNode, { names: [key, type] }: Complaint): Change | undefined {
  const writes = assignmentsBefore(node);
  const [last, object] = [writes.at(-1), field(node, "object")];
  const earlier = field(writes.at(-2), "right") ?? field(bindingOf(object)?.owner, "value");
  if (!last?.parent || !earlier || field(node, "property")?.text !== key) return undefined;
  return {
    replacements: [remove(last.parent)],
    before: `${quoted(last)} narrows ${quoted(object)} to ${quoted(type)}, which has no ${quoted(key)}, whatever it held before.`,
    after: `${quoted(object)} was last given ${quoted(earlier)}, which narrows it to that part of its union. So ${quoted(key)} can be used with no check.`,
  };
}

export const rule: Rule = {
  title: "An assignment narrows a union",
  text: "A variable of a union type may be given any part of the union. After each assignment, it has the type of the part that it was given.",
  link: handbook("2/narrowing.html#assignments"),
  terms: ["narrow", "union"],
  error: {
    codes: ["TS2339"],
    message: /^[^\n]*on type '(string|number|boolean)'\.$/,
    where: (root, { line }) =>
      nodesOf(root, "member_expression").some((each) => isOnLine(each, line) && assignmentsBefore(each).length > 0),
  },
  edits: [
    mending("member_expression", change, ['let id: string | number = "a";\nid = 4;\nid.length;', '"a";\nid.length']),
  ],
};
