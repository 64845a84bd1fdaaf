import { oneWay } from "../../../javascript/lookups/edits.ts";
import { memberCalled } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, usesOf } from "../../../javascript/names.ts";
import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, statementAround, targetOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function throughVariable(node: SyntaxNode, { names: [key, type], root }: Complaint): Change | undefined {
  if (!memberCalled(node, key ?? "") || !targetOf(node) || node.parent?.type === "pair" || /\bvalue\b/.test(root.text))
    return undefined;
  return {
    replacements: [insertBefore(statementAround(node), `const value = ${node.text};\n`), replace(node, "value")],
    before: `The object literal is written right where the type ${quoted(type)} is wanted, so it is checked for extra properties, and that type has no ${quoted(key)}.`,
    after: `\`value\` is a variable, not a fresh literal, so it only has to fit ${quoted(type)}. Its extra ${quoted(key)} does no harm.`,
  };
}

function inPlace(node: SyntaxNode): Change | undefined {
  const [binding, value] = [bindingOf(field(node, "name")), field(node, "value")];
  const [use, ...others] = binding ? usesOf(binding) : [];
  const type = use && annotationOf(targetOf(use));
  const extra = value?.namedChildren
    .map((each) => (field(each, "key") ?? each).text)
    .find((key) => !memberCalled(definitionOf(type), key));
  if (!use || others.length > 0 || !type || !extra || value?.type !== "object" || annotationOf(node) || !node.parent)
    return undefined;
  return {
    replacements: [remove(node.parent), replace(use, value.text)],
    before: `${quoted(use)} is a variable, not a fresh literal, so it only has to fit ${quoted(type)}. Its extra ${quoted(extra)} does no harm.`,
    after: `The object literal is written right where the type ${quoted(type)} is wanted, so it is checked for extra properties, and that type has no ${quoted(extra)}.`,
  };
}

export const rule: Rule = {
  title: "Only a fresh object literal is checked for extra properties",
  text: "An object may have more properties than its type names. The exception is a literal that is assigned or passed directly, where an unknown property is taken for a mistake.",
  link: handbook("2/objects.html#excess-property-checks"),
  terms: ["excess", "fresh", "extra propert", "structural"],
  error: { codes: ["TS2353", "TS2561"] },
  edits: [
    mending("object", throughVariable, ["const pen: { ink: number } = { ink: 1, cap: 2 };", "= value"]),
    oneWay("variable_declarator", "fails", inPlace, [
      "const full = { ink: 1, cap: 2 };\nconst pen: { ink: number } = full;",
      "} = { ink",
    ]),
  ],
};
