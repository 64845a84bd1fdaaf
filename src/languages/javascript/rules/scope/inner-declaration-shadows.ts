import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingAt, bindingOf, FUNCTIONS, isWritten, usesOf } from "../../names.ts";

function change(declarator: SyntaxNode): Change | undefined {
  const [name, statement] = [field(declarator, "name"), declarator.parent];
  const own = bindingOf(name);
  const around = own?.scope.parent;
  const outer =
    name && around && bindingAt(name.text, FUNCTIONS.includes(around.type) ? (around.parent ?? around) : around);
  if (!own || !outer || !/^(let|var)$/.test(outer.kind) || outer.scope.id === own.scope.id) return undefined;
  if (
    statement?.namedChildCount !== 1 ||
    statement.parent?.type !== "statement_block" ||
    !field(declarator, "value") ||
    field(declarator, "type")
  )
    return undefined;
  if (usesOf(own).some((use) => use.startIndex < declarator.endIndex)) return undefined;
  const where = FUNCTIONS.includes(statement.parent.parent?.type ?? "") ? "function" : "block";
  return {
    replacements: [replace(statement, `${declarator.text};`)],
    before: `${quoted(statement)} makes a second ${quoted(name)}, which hides the outer one inside that ${where} only. Code that is written outside the ${where} still sees the outer one, unchanged.`,
    after: `${quoted(declarator)} declares nothing, so it assigns to the outer ${quoted(name)}, and all the code that runs afterwards sees the new value.`,
  };
}

/** A function that is declared below an assignment to its name, which looks like one to an outer variable. */
function withoutFunction(node: SyntaxNode): Change | undefined {
  const name = field(node, "name");
  const [own, home] = [bindingOf(name), node.parent?.parent];
  if (!name || !own || !home?.parent || !FUNCTIONS.includes(home.type)) return undefined;
  const write = usesOf(own).find((use) => isWritten(use) && use.startIndex < node.startIndex)?.parent;
  if (!write || !/^(let|var)$/.test(bindingAt(name.text, home.parent)?.kind ?? "")) return undefined;
  return {
    replacements: [remove(node)],
    before: `${quoted(`function ${name.text}`)} is hoisted to the top of the function around it, where it makes a local ${quoted(name)}. ${quoted(write)} changes that one, and the outer one keeps its value.`,
    after: `The function declares no ${quoted(name)} of its own, so ${quoted(write)} changes the outer one.`,
  };
}

export const rule: Rule = {
  title: "An inner declaration hides an outer variable",
  text: "A name means the nearest declaration around the place where it is written, wherever the code is called from. An assignment with no declaration changes that variable.",
  link: "https://developer.mozilla.org/en-US/docs/Glossary/Scope",
  terms: ["shadow", "lexical", "scope"],
  edits: [
    oneWay("function_declaration", "other-output", withoutFunction, [
      "let mode = 1;\nfunction set() {\n  mode = 2;\n  function mode() {}\n}\nset();\nconsole.log(mode);",
      "mode = 2;\n}",
    ]),
    oneWay("variable_declarator", "other-output", change, [
      "let mode = 1;\nfunction set() {\n  let mode = 2;\n}\nset();\nconsole.log(mode);",
      "  mode = 2",
    ]),
  ],
};
