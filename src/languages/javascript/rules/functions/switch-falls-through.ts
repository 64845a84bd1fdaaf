import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(clause: SyntaxNode): Change | undefined {
  const last = clause.childrenForFieldName("body").at(-1);
  if (!last || !clause.nextNamedSibling || /\b(break|return|throw|continue)\b/.test(last.text)) return undefined;
  const label = quoted(`case ${field(clause, "value")?.text}`);
  return {
    replacements: [insertAfter(last, "\nbreak;")],
    before: `${label} has no \`break\`, so the code runs on into what follows it, without testing any other case.`,
    after: `The \`break\` ends the \`switch\` after ${label}, which would otherwise run on into the next case.`,
  };
}

export const rule: Rule = {
  title: "A `case` runs on into the next",
  text: "`switch` jumps to the first case that matches, and runs on through the later ones until something such as `break` or `return` leaves it.",
  link: mdn("Statements/switch#breaking_and_fall-through"),
  terms: ["fall", "break", "switch"],
  edits: [
    oneWay("switch_case", "other-output", change, [
      'switch (1) {\n  case 1: console.log("a");\n  case 2: console.log("b");\n}',
      "break",
    ]),
  ],
};
