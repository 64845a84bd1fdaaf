/** Tells the causes of a use after a move apart. The compiler's message points only at the later use. */

import type { Fault } from "../../language.ts";
import type { RuleError } from "../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { usesOf } from "../names.ts";
import { blamedBinding } from "./blame.ts";
import { quoted } from "./expression-text.ts";
import { methodCalledOn } from "./variable-flow.ts";

/** The mentions that may have moved the blamed variable: the last one above the error, and those beside it. */
function moversOf(root: SyntaxNode, fault: Fault): SyntaxNode[] {
  const binding = blamedBinding(root, fault);
  const uses = binding ? usesOf(binding) : [];
  return [
    ...uses.filter((use) => use.endPosition.row + 1 < fault.line).slice(-1),
    ...uses.filter((use) => isOnLine(use, fault.line)).slice(0, -1),
  ];
}

/** The error of using a whole variable after one kind of move. */
export function movedBy(isCause: (mover: SyntaxNode) => boolean): RuleError {
  return {
    codes: ["E0382"],
    message: /(use|borrow) of moved value: `\w+`(?![\s\S]*previous iteration)/,
    where: (root, fault) => moversOf(root, fault).some(isCause),
  };
}

/** Says where a value that is handed over goes, as in "`city` is moved into `kept`". */
export function moveOf(value: SyntaxNode, whole = value): string {
  const list = whole.parent;
  const target = field(list, "pattern") ?? field(list, "left");
  if (target) return `${quoted(value)} is moved into ${target.text === value.text ? "a new " : ""}${quoted(target)}`;
  const callee =
    list?.type === "arguments" || list?.previousSibling?.type === "identifier" ? list.previousSibling : undefined;
  const name = field(callee, "field") ?? callee;
  return name ? `${quoted(value)} is moved into ${quoted(name)}` : `${quoted(value)} is moved into a new value`;
}

/** Names the act that takes a variable by value, as in "passing `city` to `keep`". */
export function takingOf(use: SyntaxNode): string {
  const { parent } = use;
  const method = methodCalledOn(use);
  if (method) return `calling the by-value method ${quoted(method)} on ${quoted(use)}`;
  if (parent?.type === "for_expression") return `looping over ${quoted(use)} by value`;
  const target = field(parent, "pattern") ?? field(parent, "left");
  if (target) return `assigning ${quoted(use)} to ${quoted(target)}`;
  const callee = parent?.type === "arguments" ? parent.previousSibling : undefined;
  return callee
    ? `passing ${quoted(use)} to ${quoted(field(callee, "field") ?? callee)}`
    : `handing ${quoted(use)} over`;
}
