import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed, oneWay } from "../../lookups/edits.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { bindingOf, FUNCTIONS, freeNamesIn, isWritten, nodesOf } from "../../names.ts";

function undeclared(node: SyntaxNode): SyntaxNode | undefined {
  const name = field(node, "left");
  // At the top level it is only a document's shorthand for a declaration.
  const isHidden = enclosing(node, ...FUNCTIONS) !== undefined || node.parent?.type === "variable_declarator";
  return isHidden && name?.type === "identifier" && !bindingOf(name) ? name : undefined;
}

function toStrict(node: SyntaxNode, { root }: Subject): Change | undefined {
  const name = undeclared(node);
  if (!name || !root.firstChild || root.text.includes("use strict")) return undefined;
  // Strict code would stop at whichever undeclared name it came to first.
  if (freeNamesIn(root).some((each) => isWritten(each) && each.text !== name.text)) return undefined;
  const chained =
    node.parent?.type === "variable_declarator" &&
    `${quoted(node.parent.parent)} declares only ${quoted(field(node.parent, "name"))}.`;
  return {
    replacements: [insertBefore(root.firstChild, '"use strict";\n')],
    before: sentences(
      chained,
      `${quoted(name)} is never declared, so in a sloppy script ${quoted(node)} makes it a global variable, which all the code can see from then on.`,
    ),
    after: sentences(
      chained,
      `${quoted(name)} is never declared, and strict code makes no global for it, so ${quoted(node)} throws.`,
    ),
  };
}

function toSloppy(node: SyntaxNode, subject: Subject): Change | undefined {
  const name = undeclared(node);
  const directive = nodesOf(subject.root, "expression_statement").find(({ text }) => /^.use strict/.test(text));
  if (!name || !directive || !isBlamed(node, subject)) return undefined;
  return {
    replacements: [remove(directive)],
    before: `${quoted(name)} is never declared, and strict code makes no global for it, so ${quoted(node)} throws.`,
    after: `${quoted(name)} is never declared, so in a sloppy script ${quoted(node)} makes it a global variable.`,
  };
}

export const rule: Rule = {
  title: "Assigning to an undeclared name makes a global, or throws",
  text: "In a sloppy script, assigning to a name that was never declared creates a global variable. In strict code and in modules it throws a `ReferenceError`.",
  link: mdn("Strict_mode#assigning_to_undeclared_variables"),
  terms: ["global variable", "global scope", "implicit global", "undeclared", "leak"],
  everyday: true,
  panic: /ReferenceError: \S+ is not defined/,
  sharesPanic: true,
  edits: [
    oneWay("assignment_expression", "panics", toStrict, [
      "function fill() {\n  level = 9;\n}\nfill();\nconsole.log(level);",
      "use strict",
    ]),
    oneWay("assignment_expression", "runs", toSloppy, [
      'function fill() {\n  "use strict";\n  level = 9;\n}\nfill();',
      "{\n  level",
    ]),
  ],
};
