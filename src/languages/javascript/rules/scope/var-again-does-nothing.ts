import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { bindingOf, bindingsOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const name = field(node, "name");
  const first = bindingsOf(node).find(
    (each) => each.name.text === name?.text && each.scope.id === bindingOf(name)?.scope.id,
  );
  if (
    !name ||
    field(node, "value") ||
    node.parent?.type !== "variable_declaration" ||
    !first ||
    first.name.id === name.id
  )
    return undefined;
  return {
    replacements: [insertAfter(name, " = undefined")],
    before: `${quoted(name)} is already declared in this scope, so ${quoted(`var ${name.text}`)} with no value does nothing at all, and it keeps what it held.`,
    after: `${quoted(`var ${name.text} = undefined`)} declares nothing new, but its assignment does run, and replaces what ${quoted(name)} held.`,
  };
}

export const rule: Rule = {
  title: "Declaring a `var` again does not reset it",
  text: "A `var` is set to `undefined` once, when its scope is entered. A repeated declaration is only an assignment, if it has a value.",
  link: mdn("Statements/var#redeclarations"),
  terms: ["redeclar", "re-declar"],
  edits: [
    oneWay("variable_declarator", "other-output", change, [
      "var page = 1;\nvar page;\nconsole.log(page);",
      "= undefined",
    ]),
  ],
};
