import { quoted } from "../../../javascript/lookups/wording.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, SAMPLES, targetOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [type, length, index] }: Complaint): Change | undefined {
  const place = field(node, "index");
  if (!place || place.text !== index) return undefined;
  return {
    replacements: [replace(place, `${Number(length) - 1}`)],
    before: `The tuple type ${quoted(type)} has exactly ${length} elements, so the compiler knows that there is none at index ${index}. An array type would allow any index.`,
    after: `Index ${Number(length) - 1} is the last one of the tuple type ${quoted(type)}.`,
  };
}

function ofLiteral(node: SyntaxNode): Change | undefined {
  const type = definitionOf(annotationOf(targetOf(node)));
  const [wanted, items] = [type?.namedChildren ?? [], node.namedChildren];
  if (type?.type !== "tuple_type" || wanted.length === items.length || wanted.some(({ text }) => !SAMPLES[text]))
    return undefined;
  const fact = `The tuple type ${quoted(type)} has exactly ${wanted.length} elements`;
  return {
    replacements: [
      replace(node, `[${wanted.map(({ text }, index) => items[index]?.text ?? SAMPLES[text]).join(", ")}]`),
    ],
    before: `${fact}, and ${quoted(node)} has ${items.length}.`,
    after: `${fact}, and the array gives a value of the right type for each.`,
  };
}

export const rule: Rule = {
  title: "A tuple's length is part of its type",
  text: "A tuple type says how many elements there are, and the type of each. An array of another length does not fit it, and a constant index past its end is an error.",
  link: handbook("2/objects.html#tuple-types"),
  terms: ["tuple"],
  error: { codes: ["TS2493", "TS2322", "TS2345"], message: /^TS2493|^.*\n\s*Source has \d+ element/ },
  edits: [
    mending("array", ofLiteral, ['const pair: [string, number] = ["a"];', '"a", 0']),
    mending("subscript_expression", change, ['const pair: [string, number] = ["a", 1];\npair[2];', "pair[1]"]),
  ],
};
