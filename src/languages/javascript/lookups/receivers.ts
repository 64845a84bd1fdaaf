/** What comes of a function that is run with another `this` than was meant. */

import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { FUNCTIONS, hasWord, isWritten, nodesOf } from "../names.ts";
import { calleeOf, hasKeyword, isPrinted, nameOf, ownNodes } from "./calls.ts";
import { quoted } from "./wording.ts";

/** Whether a program may hand a function its `this` by other means than a dot, which takes another explanation. */
export function choosesThis(root: SyntaxNode): boolean {
  return hasWord(root, "call", "apply", "arguments");
}

/** What a use such as `this.size` does in a function whose `this` is not the object. */
export function missedProperty(use: SyntaxNode): string {
  const key = field(use, "property")?.text;
  const root = use.tree.rootNode;
  const owner = enclosing(use, ...FUNCTIONS);
  // Only a constructor's writes surely go to an object of its own.
  const isConstructor = (maker: SyntaxNode | undefined): boolean =>
    maker?.id !== owner?.id && /^([A-Z]|constructor$)/.test(nameOf(maker) ?? "");
  const isSet = nodesOf(root, "member_expression", "identifier").some(
    (each) =>
      isWritten(each) &&
      (field(each, "property") ?? each).text === key &&
      !isConstructor(enclosing(each, ...FUNCTIONS)),
  );
  return !key || isSet || key in globalThis
    ? `So ${quoted(use)} does not reach the object.`
    : `That \`this\` has no ${quoted(key)}, so ${quoted(use)} is \`undefined\`.`;
}

/** The `undefined` that is printed for a call of a function which returns nothing. */
export function emptyResult(callee: SyntaxNode | undefined): string | false {
  const name = nameOf(callee);
  if (
    !callee ||
    !name ||
    field(callee, "body")?.type !== "statement_block" ||
    hasKeyword(callee, "async") ||
    hasKeyword(callee, "*")
  )
    return false;
  const call = nodesOf(callee.tree.rootNode, "call_expression").find(
    (each) => isPrinted(each) && calleeOf(each).split(".").at(-1) === name,
  );
  return (
    call !== undefined &&
    ownNodes(callee, "return_statement").length === 0 &&
    `${quoted(name)} returns nothing, so printing ${quoted(call)} adds an \`undefined\`.`
  );
}
