import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { root }: Complaint): Change | undefined {
  const member = nodesOf(root, "enum_assignment").find((each) => field(each, "value")?.text === node.text);
  const name = `${declaredName(enclosing(member, "enum_declaration"))}.${declaredName(member)}`;
  if (!member || contains(member, node)) return undefined;
  return {
    replacements: [replace(node, name)],
    before: `A string enum accepts only its own members. ${quoted(node)} is the value of ${quoted(name)}, but it is not that member.`,
    after: `${quoted(name)} is a member of the enum, which the bare string ${quoted(node)} would not be.`,
  };
}

export const rule: Rule = {
  title: "A string is not a member of a string enum",
  text: "Enums are compared by name, not by value, so a string enum can't be given a plain string.",
  link: handbook("enums.html#string-enums"),
  terms: ["enum"],
  error: {
    codes: ["TS2322", "TS2345", "TS2820"],
    where: (root, { message }) =>
      nodesOf(root, "enum_assignment").some((each) => message.includes(`ype '${field(each, "value")?.text}' is`)),
  },
  edits: [mending("string", change, ['enum Size { Small = "s" }\nconst size: Size = "s";', "Size.Small"])],
};
