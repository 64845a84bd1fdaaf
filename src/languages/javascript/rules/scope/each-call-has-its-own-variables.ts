import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { nameOf } from "../../lookups/calls.ts";
import { worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { callersOf } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingOf, FUNCTIONS, isWritten, usesOf } from "../../names.ts";

function change(declarator: SyntaxNode): Change | undefined {
  const [name, statement] = [field(declarator, "name"), declarator.parent];
  const maker = statement?.parent?.parent;
  const binding = bindingOf(name);
  if (
    !binding ||
    !statement ||
    !maker ||
    !FUNCTIONS.includes(maker.type) ||
    statement.namedChildCount !== 1 ||
    !worked(field(declarator, "value"))
  )
    return undefined;
  const isKept = usesOf(binding).some((use) => isWritten(use) && enclosing(use, ...FUNCTIONS)?.id !== maker.id);
  const top = maker.type === "function_declaration" ? maker : maker.parent?.parent;
  if (!isKept || callersOf(maker).length < 2 || top?.parent?.type !== "program") return undefined;
  return {
    replacements: [insertBefore(top, `${statement.text}\n`), remove(statement)],
    before: `Each call of ${quoted(nameOf(maker))} makes a new ${quoted(name)}. What that call returns keeps its own ${quoted(name)} alive from one use to the next, apart from any other's.`,
    after: `${quoted(name)} is declared once, outside ${quoted(nameOf(maker))}, so everything that its calls return shares that one variable.`,
  };
}

export const rule: Rule = {
  title: "Each call has its own variables",
  text: "A closure keeps the variables of the call that made it. Closures from one call share them, and closures from different calls do not.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Closures",
  terms: ["closure"],
  edits: [
    oneWay("variable_declarator", "other-output", change, [
      "function ticket() {\n  let n = 0;\n  return () => ++n;\n}\nconsole.log(ticket()(), ticket()());",
      "let n = 0;\nfunction",
    ]),
  ],
};
