import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf, nameOf, thisIn } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { CLASSES, nodesOf } from "../../names.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode): Change | undefined {
  const [body, type] = [field(node, "body"), enclosing(node, ...CLASSES)];
  if (nameOf(node) !== "constructor" || !body?.firstChild || nodesOf(type, "extends_clause").length === 0)
    return undefined;
  const call = statementsOf(body).find((each) => calleeOf(each.firstNamedChild) === "super");
  const fault = call ? `uses ${quoted(thisIn(node))} before it calls \`super\`` : "never calls `super`";
  return {
    replacements: [insertAfter(body.firstChild, `\n${call?.text ?? "super();"}`), ...(call ? [remove(call)] : [])],
    before: `${quoted(nameOf(type))} extends another class, so it has no \`this\` until \`super\` has made one, and its constructor ${fault}.`,
    after: `The constructor of ${quoted(nameOf(type))} calls \`super\` first, which makes the object, so \`this\` is there for the lines after it.`,
  };
}

export const rule: Rule = {
  title: "`super()` comes before `this`",
  text: "The constructor of a derived class has no `this` until it calls `super()`. It must do so before it uses `this`, and before it ends, unless it returns another object.",
  link: mdn("Errors/Super_not_called"),
  terms: ["super"],
  panic: /Must call super constructor/,
  error: { codes: ["TS17009", "TS2377"] },
  edits: [
    oneWay("method_definition", "runs", change, [
      "class Pen {}\nclass Quill extends Pen { constructor() { this.ink = 1; } }\nconsole.log(new Quill().ink);",
      "super()",
    ]),
  ],
};
