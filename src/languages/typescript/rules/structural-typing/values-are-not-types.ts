import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [name] }: Complaint): Change | undefined {
  if (node.text !== name) return undefined;
  return {
    replacements: [insertBefore(node, "typeof ")],
    before: `${quoted(name)} is declared as a value, and there is no type of that name, so it can't stand where a type is wanted.`,
    after: `In a type, ${quoted(`typeof ${name}`)} means the type of the value ${quoted(name)}.`,
  };
}

export const rule: Rule = {
  title: "A value is not a type",
  text: "Types and values have separate names. A variable or a function declares only a value, and `typeof` gives its type.",
  link: handbook("2/typeof-types.html"),
  terms: ["typeof", "declaration space"],
  error: { codes: ["TS2749"] },
  edits: [mending("type_identifier", change, ["const pen = { ink: 1 };\nlet other: pen;", "typeof pen"])],
};
