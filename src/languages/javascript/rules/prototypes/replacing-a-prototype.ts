import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { callsIn, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const type = /^(\w+)\.prototype$/.exec(left?.text ?? "")?.[1];
  const early =
    type &&
    callsIn(root, new RegExp(`^${type}$`)).find(
      (each) => each.type === "new_expression" && each.startIndex < node.startIndex,
    );
  if (!early || right?.type !== "object") return undefined;
  return {
    replacements: [replace(node, `Object.assign(${left?.text}, ${right.text})`)],
    before: `Assigning to ${quoted(left)} gives a new prototype only to objects that are made afterwards. ${quoted(nameOf(early) ?? early)} was made earlier, and stays linked to the old one.`,
    after: `\`Object.assign\` changes the prototype that is already there, so ${quoted(nameOf(early) ?? early)}, which is linked to it, sees the change.`,
  };
}

export const rule: Rule = {
  title: "Replacing a prototype leaves old instances behind",
  text: "`new` links an object to whatever `F.prototype` is at that moment. Changing that object reaches every instance, and replacing it does not.",
  link: mdn("Global_Objects/Function/prototype"),
  terms: ["prototype"],
  edits: [
    oneWay("assignment_expression", "other-output", change, [
      "function Pen() {}\nconst pen = new Pen();\nPen.prototype = { ink: 2 };\nconsole.log(pen.ink);",
      "Object.assign",
    ]),
  ],
};
