import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { emptyResult } from "../../lookups/receivers.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { bindingOf, bindingsOf, FUNCTIONS, isWritten, mentionsIn, usesOf } from "../../names.ts";

function earlyCall(name: SyntaxNode | undefined): SyntaxNode | undefined {
  const binding = bindingOf(name);
  if (!name || !binding || bindingsOf(name).filter((each) => each.name.text === name.text).length > 1) return undefined;
  const home = enclosing(binding.owner, ...FUNCTIONS);
  return usesOf(binding).find(
    (use) =>
      use.startIndex < name.startIndex &&
      use.parent?.type === "call_expression" &&
      enclosing(use, ...FUNCTIONS)?.id === home?.id,
  );
}

/** A `var` that the function reads, and that gets its value only below the early call. */
function unsetIn(callee: SyntaxNode, call: SyntaxNode): SyntaxNode | undefined {
  return mentionsIn(callee).find((use) => {
    const binding = bindingOf(use);
    if (binding?.kind !== "var" || contains(callee, binding.owner) || usesOf(binding).some(isWritten)) return false;
    return (
      binding.owner.startIndex > call.startIndex &&
      enclosing(binding.owner, ...FUNCTIONS)?.id === enclosing(call, ...FUNCTIONS)?.id
    );
  });
}

function hoisted(name: SyntaxNode | undefined, callee: SyntaxNode): string {
  const call = earlyCall(name);
  const unset = call && unsetIn(callee, call);
  return sentences(
    `${quoted(name)} is a function declaration, which is hoisted along with its body, so it can be called from the lines above it.`,
    unset &&
      `Of ${quoted(`var ${unset.text}`)} only the declaration is hoisted, so during that call it is still \`undefined\`.`,
    emptyResult(callee),
  );
}

function assigned(name: SyntaxNode | undefined, keyword: string): string {
  const state =
    keyword === "var"
      ? "is still `undefined`, and calling that throws a `TypeError`"
      : "can't be used yet, which throws a `ReferenceError`";
  return `${quoted(name)} is a ${quoted(keyword)} that gets its function only when that line runs. At the earlier call it ${state}.`;
}

function toExpression(node: SyntaxNode): Change | undefined {
  const name = field(node, "name");
  if (!name || !earlyCall(name)) return undefined;
  return {
    replacements: [insertBefore(node, `var ${name.text} = `), remove(name), insertAfter(node, ";")],
    before: hoisted(name, node),
    after: assigned(name, "var"),
  };
}

function toDeclaration(declarator: SyntaxNode): Change | undefined {
  const [name, value, statement] = [field(declarator, "name"), field(declarator, "value"), declarator.parent];
  const body = field(value, "body");
  if (!body || !FUNCTIONS.includes(value?.type ?? "") || statement?.namedChildCount !== 1 || !earlyCall(name))
    return undefined;
  const block = body.type === "statement_block" ? body.text : `{ return ${body.text}; }`;
  const text = `${hasKeyword(value, "async") ? "async " : ""}function ${name?.text}${field(value, "parameters")?.text} ${block}`;
  return {
    replacements: [replace(statement, text)],
    before: assigned(name, statement.firstChild?.text ?? ""),
    after: hoisted(name, declarator),
  };
}

export const rule: Rule = {
  title: "A function declaration is hoisted whole, and a function expression is not",
  text: "A function declaration can be called anywhere in its scope. A function that is assigned to a variable is there only once the assignment has run.",
  link: mdn("Statements/function#hoisting"),
  terms: ["hoist", "function expression"],
  panic: /is not a function|before initialization/,
  sharesPanic: true,
  edits: [
    oneWay("function_declaration", "panics", toExpression, [
      "console.log(toll());\nfunction toll() { return 2; }",
      "var toll",
    ]),
    oneWay("variable_declarator", "runs", toDeclaration, [
      "console.log(toll());\nconst toll = () => 2;",
      "function toll",
    ]),
  ],
};
