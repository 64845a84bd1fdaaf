import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [key] }: Complaint): Change | undefined {
  const name = field(node, "name");
  if (!name || name.text !== key) return undefined;
  const elsewhere =
    new RegExp(`this\\.${key} =`).test(node.parent?.text ?? "") &&
    "An assignment in another method, or on only some paths, does not count.";
  return {
    replacements: [insertAfter(name, "!")],
    before: sentences(
      `${quoted(key)} has no initial value and the constructor does not surely assign one, so it would be \`undefined\`, which its type does not allow.`,
      elsewhere,
    ),
    after: `The \`!\` promises that ${quoted(key)} is assigned somewhere else, so the compiler does not check it.`,
  };
}

export const rule: Rule = {
  title: "A field must be initialised",
  text: "In strict mode a field needs an initial value or an assignment in the constructor, unless its type includes `undefined`.",
  link: handbook("2/classes.html#--strictpropertyinitialization"),
  terms: ["strictPropertyInitialization", "definite", "initializ"],
  error: { codes: ["TS2564"] },
  edits: [mending("public_field_definition", change, ["class Pen { ink: number; }", "ink!"])],
};
