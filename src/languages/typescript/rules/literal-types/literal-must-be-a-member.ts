import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, targetOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given] }: Complaint): Change | undefined {
  const type = node.text === given ? definitionOf(annotationOf(targetOf(node))) : undefined;
  const [member] = nodesOf(type, "literal_type");
  if (!member || !/^(union|literal)_type$/.test(type?.type ?? "")) return undefined;
  return {
    replacements: [replace(node, member.text)],
    before: `The type ${quoted(type)} allows only the values that it spells out, and ${quoted(node)} is not one of them.`,
    after: `${quoted(member)} is one of the values that the type ${quoted(type)} spells out.`,
  };
}

export const rule: Rule = {
  title: "A literal type allows only its own value",
  text: "A string or a number can be a type, and a union of them allows exactly those values.",
  link: handbook("2/everyday-types.html#literal-types"),
  terms: ["literal"],
  error: { codes: ["TS2322", "TS2345", "TS2820"], message: /^TS\d+: (Argument of t|T)ype '("[^"]*"|\d+)' is not/ },
  edits: [
    mending("string", change, ['const size: "s" | "m" = "l";', '= "s"']),
    mending("number", change, ["const dice: 1 | 2 = 3;", "= 1"]),
  ],
};
