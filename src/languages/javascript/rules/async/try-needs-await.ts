import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf, hasKeyword } from "../../lookups/calls.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const isFirst = node.parent?.type === "await_expression";
  const whole = isFirst && node.parent ? node.parent : node;
  const attempt = whole.parent?.parent?.parent;
  const callee = field(node, "function");
  const isAsync =
    calleeOf(node) === "Promise.reject" ||
    (callee && (hasKeyword(originOf(callee), "async") || /\bPromise\b/.test(originOf(callee).text)));
  if (
    !isAsync ||
    !field(attempt, "handler") ||
    field(attempt, "body")?.id !== whole.parent?.parent?.id ||
    whole.parent?.type !== "return_statement"
  )
    return undefined;
  return {
    isFirst,
    replacements: [replace(whole, isFirst ? node.text : `await ${node.text}`)],
    first: `\`await\` turns the rejection of ${quoted(node)} into an exception inside the \`try\`, so the \`catch\` block gets it.`,
    second: `${quoted(node)} is returned without \`await\`, so the \`try\` is over before the promise rejects. The rejection passes the \`catch\` block by, and goes to the caller.`,
  };
}

export const rule: Rule = {
  title: "`try` catches a rejection only with `await`",
  text: "A rejected promise throws nothing until it is awaited, so a `try` that only returns it never sees the error.",
  link: mdn("Operators/await#handling_rejected_promises"),
  terms: ["return await", "catch"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    'async function load() {\n  try { return await Promise.reject(1); } catch { return "inner"; }\n}\nload().catch(() => "outer").then(console.log);',
    "return await Promise",
    "return Promise",
  ]),
};
