import { remove, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { called, nameOf, ownerOf, parameterName, parametersOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineBefore, q, type Sides, springing } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { argumentsOf, callsTo, changesTo, changesToAttribute, kindOf, mutableKindOf } from "../../lookups/values.ts";

function callsOf(definition: SyntaxNode): SyntaxNode[] {
  const name = nameOf(definition);
  return callsTo(definition.tree.rootNode, name === "__init__" ? nameOf(ownerOf(definition)) : name);
}

function sides(definition: SyntaxNode, name: string, value: SyntaxNode): Sides {
  const kind = kindOf(value);
  const place =
    parametersOf(definition).findIndex((each) => parameterName(each) === name) - (ownerOf(definition) ? 1 : 0);
  const passing = callsOf(definition).find((call) =>
    argumentsOf(call).some((each, at) =>
      each.type === "keyword_argument" ? field(each, "name")?.text === name : at === place,
    ),
  );
  const rest = passing ? ` ${q(passing)} passes its own ${q(name)}, so it does not use the default.` : "";
  return {
    trapped: `The default ${q(value)} of ${q(name)} is made once, when ${called(definition)} is defined. Every call that leaves ${q(name)} out gets that same ${kind}, so it holds what all of them have done to it.${rest}`,
    safe: `The default of ${q(name)} is \`None\`, and the body of ${called(definition)} then makes a new ${kind}, so a call that leaves ${q(name)} out starts afresh and keeps nothing from earlier calls.${rest}`,
  };
}

function isChangedByMany(definition: SyntaxNode, name: string): boolean {
  const { rootNode } = definition.tree;
  const calls = callsOf(definition);
  const isChanged = changesTo(definition, name).length > 0 || changesToAttribute(rootNode, name).length > 0;
  return (
    isChanged &&
    identityTests(rootNode).length === 0 &&
    !rootNode.text.includes("__defaults__") &&
    (calls.length > 1 || calls.some((call) => enclosing(call, "for_statement")))
  );
}

const USE = "    bag.append(item)\n    return bag\npack(1)\nprint(pack(2))";

export const rule: Rule = {
  title: "A default value is made only once",
  text: "A default is evaluated once, when `def` runs, not at each call. A list, dict or set that is a default is therefore shared by all the calls that use it.",
  link: "https://docs.python.org/3/faq/programming.html#why-are-default-values-shared-between-objects",
  terms: ["default", "mutable"],
  edits: [
    edit(
      "other-output",
      "(function_definition parameters: (_ (_ name: (_) @name value: (_) @value))) @it",
      [`def pack(item, bag=[]):\n${USE}`, "if bag is None:"],
      ({ it, name, value }) => {
        const [first] = statementsIn(it).filter((each) => each.firstNamedChild?.type !== "string");
        if (!first || !mutableKindOf(value) || value.type === "identifier" || !isChangedByMany(it, name.text))
          return undefined;
        const guard = lineBefore(first, `if ${name.text} is None:`, `    ${name.text} = ${value.text}`);
        return avoiding([replace(value, "None"), guard], sides(it, name.text, value));
      },
    ),
    edit(
      "other-output",
      `(function_definition parameters: (_ (_ name: (_) @name value: (none) @none))
        body: (_ (if_statement condition: (_) @test consequence: (_ . (_ (assignment right: (_) @value)) .) !alternative) @guard)) @it`,
      [`def pack(item, bag=None):\n    if bag is None:\n        bag = []\n${USE}`, "bag=[]"],
      ({ it, name, none, test, value, guard }) => {
        if (
          ![`${name.text} is None`, `not ${name.text}`].includes(test.text) ||
          !mutableKindOf(value) ||
          !isChangedByMany(it, name.text)
        )
          return undefined;
        return springing([replace(none, value.text), remove(guard)], sides(it, name.text, value));
      },
    ),
  ],
};
