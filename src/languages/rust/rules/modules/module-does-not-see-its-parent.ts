import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn, nodesAt } from "../../lookups/fault-details.ts";

/** Whether the missing name is declared just outside the module that uses it. */
function isInParent(root: SyntaxNode, fault: Fault): boolean {
  const module = nodesAt(root, fault, "mod_item").at(-1);
  return (
    module?.parent?.namedChildren.some(
      (item) => item.type !== "macro_definition" && field(item, "name")?.text === (namesIn(fault)[0] ?? ""),
    ) === true
  );
}

function unseen(name: SyntaxNode): string {
  return `${quoted(name)} is declared outside the module that uses it, so its bare name is not in scope there.`;
}

function seen(name: SyntaxNode): string {
  return `\`super::${name.text}\` looks in the parent module, where ${quoted(name)} is declared.`;
}

export const rule: Rule = {
  title: "A module does not inherit its parent's names",
  text: "Each module starts with a scope of its own. An item of the module around it must be reached by a path such as `super::name`, or brought in with `use`.",
  link: "https://doc.rust-lang.org/reference/paths.html#super",
  terms: ["super", "parent module"],
  error: { codes: ["E0405", "E0412", "E0422", "E0425", "E0433"], where: isInParent },
  edits: [
    {
      query: "(call_expression function: (scoped_identifier path: (super) name: (_) @name) @path)",
      expects: "fails",
      change: ({ path, name }) =>
        path && name && { replacements: [replace(path, name.text)], before: seen(name), after: unseen(name) },
      example: { code: "fn ring() {}\nmod shop {\nfn open() { super::ring(); }\n}", becomes: " ring();" },
    },
    {
      query: "(call_expression function: (identifier) @name)",
      expects: "compiles",
      change: ({ name }, { faults }) =>
        name &&
        faultAt(name, faults) && {
          replacements: [insertBefore(name, "super::")],
          before: unseen(name),
          after: seen(name),
        },
      example: { code: "fn ring() {}\nmod shop {\nfn open() { ring(); }\n}", becomes: "super::ring" },
    },
  ],
};
