import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { methodCall, nameOf, thisIn } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { isObject } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf, PLAIN_FUNCTIONS } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const call = methodCall(node, "call", "apply");
  const [method, given] = [field(call?.receiver, "property"), call?.values[0]];
  const home = field(call?.receiver, "object");
  const use = thisIn(
    nodesOf(root, ...PLAIN_FUNCTIONS, "method_definition").find((each) => nameOf(each) === method?.text),
  );
  if (!call || !home || !given || !use || call.values.length > 1 || !isObject(given)) return undefined;
  return {
    replacements: [replace(node, `${call.receiver.text}()`)],
    before: `${quoted(call.name)} makes ${quoted(given)} the \`this\` of this one call, so ${quoted(use)} is read from there, and not from ${quoted(home)}, where the function came from.`,
    after: `${quoted(home)} stands before the dot, so it is the \`this\` of the call, and ${quoted(use)} is read from there.`,
  };
}

export const rule: Rule = {
  title: "The call decides `this`",
  text: "An ordinary function does not belong to the object that holds it. `call` and `apply` run it with any `this`.",
  link: mdn("Global_Objects/Function/call"),
  terms: ["call(", "apply", "explicit"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "const jar = { size: 1, read() { return this.size; } };\nconsole.log(jar.read.call({ size: 2 }));",
      "jar.read()",
    ]),
  ],
};
