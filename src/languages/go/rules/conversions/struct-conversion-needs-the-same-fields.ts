import { replace, swap } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { fieldsOf } from "../../lookups/members.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { conversionOf, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function sides(has: string, wants: string): Sides {
  return {
    sound: `${quoted(has)} and ${quoted(wants)} have the same field names and types in the same order, so one converts to the other.`,
    broken: `${quoted(has)} and ${quoted(wants)} list their fields in different orders, so their underlying types differ.`,
  };
}

function areStructs(root: SyntaxNode, has: string, wants: string): boolean {
  return [has, wants].every((type) => shapeOf(root, type) === "struct");
}

function reorder({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  const [first, second] = fieldsOf(root, type);
  if (!type || !has || !first || !second || first.node.id === second.node.id || !areStructs(root, has, type))
    return undefined;
  return breaking(swap(first.node, second.node), sides(has, type));
}

function align(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const [model = [], fields = []] = [has, wants].map((type) => fieldsOf(node.tree.rootNode, type));
  const ordered = model.flatMap(({ name }) => fields.find((each) => each.name === name) ?? []);
  if (ordered.length !== fields.length) return undefined;
  return {
    replacements: fields.map((each, index) => replace(each.node, ordered[index]?.node.text ?? "")),
    ...sides(has, wants),
  };
}

function pair(fields: string): string {
  return `type size struct{ w int; h int }\ntype area struct{ ${fields} }\nvar s size\nfmt.Println(area(s))`;
}

export const rule: Rule = {
  title: "Structs convert only if their fields are the same",
  text: "One struct type converts to another only if they have the same field names with identical types, in the same order. Only tags may differ.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["same fields", "same order", "underlying type", "identical"],
  error: { codes: ["InvalidConversion"], where: whereTypes(areStructs) },
  edits: [
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: reorder,
      example: { code: pair("w int; h int"), becomes: "h int\n\tw int" },
    },
    mismatchEdit({ code: pair("h int; w int"), becomes: "area struct {\n\tw int" }, align),
  ],
};
