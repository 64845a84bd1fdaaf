import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { oneWay } from "../../../javascript/lookups/edits.ts";
import { memberCalled } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, declaredName, definitionOf } from "../../lookups/declarations.ts";
import { handbook } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const [name, value] = [field(node, "name"), field(node, "value")];
  const [literal, type] = value?.type === "as_expression" ? value.namedChildren : [];
  if (!name || !value || literal?.type !== "object" || !type || annotationOf(node)) return undefined;
  const missing = definitionOf(type)?.namedChildren.find(
    (each) =>
      each.type === "property_signature" && !hasKeyword(each, "?") && !memberCalled(literal, declaredName(each)),
  );
  if (!missing) return undefined;
  return {
    replacements: [insertAfter(name, `: ${type.text}`), replace(value, literal.text)],
    before: `${quoted(`as ${type.text}`)} is taken on trust, so it compiles although the literal has no ${quoted(declaredName(missing))}. The assertion itself adds nothing to the object.`,
    after: `An annotation is checked, and the object lacks ${quoted(declaredName(missing))}, which ${quoted(type)} requires.`,
  };
}

export const rule: Rule = {
  title: "An annotation is checked, and an assertion is trusted",
  text: "`const x: T = value` makes the compiler prove that the value is a `T`. `value as T` only needs the two types to overlap.",
  link: handbook("2/everyday-types.html#type-assertions"),
  terms: ["assertion"],
  error: { codes: ["TS2741", "TS2739", "TS2740"] },
  edits: [
    oneWay("variable_declarator", "fails", change, [
      "interface Pen { ink: number }\nconst pen = {} as Pen;",
      "pen: Pen",
    ]),
  ],
};
