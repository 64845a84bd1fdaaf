import { replace } from "../../../rules/replacements.ts";
import type { Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { callsIn, nameOf } from "../../lookups/calls.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";
import { isWritten, nodesOf } from "../../names.ts";

function sidesAt(node: SyntaxNode, { root }: Subject, throws: boolean): Sides | undefined {
  const left = field(node, "left");
  const [, type = "", prototype, key] = /^(\w+)(\.prototype)?\.(\w+)$/.exec(left?.text ?? "") ?? [];
  if (
    !left ||
    !key ||
    key === "prototype" ||
    !callsIn(root, new RegExp(`^${type}$`)).some((each) => each.type === "new_expression")
  )
    return undefined;
  // A method on a prototype is too common to be a trap in itself.
  if (
    prototype &&
    kindOf(field(node, "right")) === "function" &&
    !callsIn(root, new RegExp(`^${type}$`)).some((each) => each.startIndex < node.startIndex)
  )
    return undefined;
  const isMadeEarlier = callsIn(root, new RegExp(`^${type}$`)).some(
    (each) => each.startIndex < node.startIndex && nameOf(each),
  );
  const written = nodesOf(root, "member_expression")
    .filter(isWritten)
    .map(({ text }) => text);
  const hidden = written
    .map((text) => text.replace(`${type}.prototype.`, ""))
    .find((name) => name !== key && written.includes(`this.${name}`));
  const aside = hidden ? ` An instance that has its own ${quoted(hidden)} uses that, and not the prototype's.` : "";
  return {
    isFirst: prototype !== undefined,
    replacements: [replace(left, `${type}${prototype ? "" : ".prototype"}.${key}`)],
    first: `${quoted(key)} is put on ${quoted(`${type}.prototype`)}. An instance that lacks a property looks there at the moment of use, so it finds ${quoted(key)}${isMadeEarlier ? ", even if it was made earlier" : ""}.${aside}`,
    second: `${quoted(key)} is put on the function ${quoted(type)} itself, which instances do not inherit from. On an instance it is \`undefined\`${throws ? ", and calling that throws" : ""}.${throws ? "" : aside}`,
  };
}

const MADE = "function Pen() {}\nconst pen = new Pen();";

export const rule: Rule = {
  title: "Instances inherit from the prototype, not from the constructor",
  text: "An object made by `new F()` looks up missing properties on `F.prototype`. A property of `F` itself is not among them.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Inheritance_and_the_prototype_chain",
  terms: ["prototype"],
  panic: /is not a function/,
  sharesPanic: true,
  edits: [
    ...twoWays("assignment_expression", "other-output", (node, subject) => sidesAt(node, subject, false), [
      `${MADE}\nPen.prototype.ink = 2;\nconsole.log(pen.ink);`,
      "Pen.prototype.ink",
      "Pen.ink",
    ]),
    ...twoWays("assignment_expression", "panics", (node, subject) => sidesAt(node, subject, true), [
      `${MADE}\nPen.prototype.ink = () => 2;\nconsole.log(pen.ink());`,
      "Pen.prototype.ink",
      "Pen.ink",
    ]),
  ],
};
