import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [from, to] }: Complaint): Change | undefined {
  const value = node.firstNamedChild;
  if (!value) return undefined;
  return {
    replacements: [insertAfter(value, " as unknown")],
    before: `An assertion can only make a type more or less specific, and ${quoted(from)} and ${quoted(to)} are unrelated.`,
    after: `Any type can be asserted to \`unknown\`, and \`unknown\` to any type, so the two steps compile. They convert nothing: when it runs, the value is still a ${quoted(from)}.`,
  };
}

export const rule: Rule = {
  title: "`as` needs related types, and converts nothing",
  text: "A type assertion is allowed between types that overlap, and is erased when the program is compiled.",
  link: handbook("2/everyday-types.html#type-assertions"),
  terms: ["assertion"],
  error: { codes: ["TS2352"] },
  edits: [mending("as_expression", change, ['const n = "4" as number;', "as unknown"])],
};
