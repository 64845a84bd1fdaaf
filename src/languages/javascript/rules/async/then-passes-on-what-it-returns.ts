import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf, methodCall, ownNodes, parametersOf } from "../../lookups/calls.ts";
import { worked } from "../../lookups/coercion.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode): Change | undefined {
  const [callback] = methodCall(node, "then")?.values ?? [];
  const next = methodCall(node.parent?.parent, "then");
  if (!callback || next?.receiver.id !== node.id || /\b(reject|throw|catch)\b/.test(node.tree.rootNode.text))
    return undefined;
  if (worked(callback) || calleeOf(callback) === "Promise.resolve") {
    return {
      replacements: wrap(callback, "() => ", ""),
      before: `${quoted(callback)} is not a function, so that \`then\` ignores it and passes on the value that it got.`,
      after: `That \`then\` is given a function, and passes on its result, ${quoted(callback)}, in place of the value that it got.`,
    };
  }
  const [body, [parameter]] = [field(callback, "body"), parametersOf(callback)];
  const last = statementsOf(body).at(-1);
  if (body?.type !== "statement_block" || !last || !parameter || ownNodes(callback, "return_statement").length > 0)
    return undefined;
  return {
    replacements: [insertAfter(last, `\nreturn ${parameter.text};`)],
    before: `Each \`then\` gets what the callback before it returned. The one that ends in ${quoted(last)} returns nothing, so the next gets \`undefined\`.`,
    after: `Each \`then\` gets what the callback before it returned, so ${quoted(`return ${parameter.text}`)} hands the value on.`,
  };
}

export const rule: Rule = {
  title: "`then` passes on what its callback returns",
  text: "`then` makes a new promise for its callback's result. Given no function, it passes the old value through.",
  link: mdn("Global_Objects/Promise/then#return_value"),
  terms: ["chain", "then"],
  edits: [
    oneWay("call_expression", "other-output", change, ["Promise.resolve(1).then(2).then(console.log);", "() => 2"]),
  ],
};
