import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, isDiscarded } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const target = hasKeyword(node, "delete") && field(node, "argument");
  const [list, index] = [field(target, "object"), field(target, "index")];
  if (!index || kindOf(list) !== "array" || !isDiscarded(node)) return undefined;
  return {
    replacements: [replace(node, `${list?.text}.splice(${index.text}, 1)`)],
    before: `${quoted(node)} leaves a hole, which reads as \`undefined\`. No element moves, and the length stays the same.`,
    after: `\`splice\` takes the element out of ${quoted(list)} and moves the later ones down, so the length drops by one.`,
  };
}

export const rule: Rule = {
  title: "`delete` leaves a hole in an array",
  text: "`delete` removes a property, and an array's length takes no notice. `splice` closes the gap.",
  link: mdn("Operators/delete#deleting_array_elements"),
  terms: ["delete"],
  edits: [
    oneWay("unary_expression", "other-output", change, [
      "const laps = [4, 5];\ndelete laps[0];\nconsole.log(laps.length);",
      "splice",
    ]),
  ],
};
