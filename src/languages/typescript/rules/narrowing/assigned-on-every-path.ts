import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { bindingOf, FUNCTIONS, isWritten, usesOf } from "../../../javascript/names.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [name] }: Complaint): Change | undefined {
  const owner = node.text === name ? bindingOf(node)?.owner : undefined;
  const declared = field(owner, "name");
  if (!declared || !annotationOf(owner)) return undefined;
  const binding = bindingOf(node);
  const writes = binding ? usesOf(binding).filter(isWritten) : [];
  const isHidden = writes.some((each) => enclosing(each, ...FUNCTIONS)?.id !== enclosing(node, ...FUNCTIONS)?.id);
  const isUnset =
    writes.every((each) => each.startIndex > node.startIndex) &&
    !isHidden &&
    !enclosing(node, "for_statement", "for_in_statement", "while_statement");
  return {
    replacements: [insertAfter(declared, "!")],
    before: sentences(
      `${quoted(name)} starts with no value, and ${isUnset ? "nothing assigns one" : "the compiler can't see one being assigned on every path"} before it is read.`,
      isHidden && "It does not look inside the functions that are called.",
    ),
    after: `The \`!\` promises that ${quoted(name)} is assigned before it is read, so the compiler does not check that.${isUnset ? " In fact it is still `undefined` there." : ""}`,
  };
}

export const rule: Rule = {
  title: "A variable must be assigned before it is read",
  text: "Unless its type includes `undefined`, a variable has to be given a value on every path that leads to a use.",
  link: handbook("release-notes/typescript-2-0.html#assigned-before-use-checking"),
  terms: ["definite", "assigned", "initializ"],
  error: { codes: ["TS2454"] },
  edits: [mending("identifier", change, ["let total: number;\nconsole.log(total);", "total!"])],
};
