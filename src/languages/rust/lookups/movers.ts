/** Tells the causes of a use after a move apart. The compiler's message points only at the later use. */

import type { Fault } from "../../language.ts";
import type { RuleError } from "../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { usesOf } from "../names.ts";
import { blamedBinding } from "./blame.ts";
import { quoted } from "./expression-text.ts";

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
export function moveOf(value: SyntaxNode): string {
  const list = value.parent;
  const target = field(list, "pattern") ?? field(list, "left");
  if (target) return `${quoted(value)} is moved into ${quoted(target)}`;
  const callee =
    list?.type === "arguments" || list?.previousSibling?.type === "identifier" ? list.previousSibling : undefined;
  const name = field(callee, "field") ?? callee;
  return name ? `${quoted(value)} is moved into ${quoted(name)}` : `${quoted(value)} is moved into a new value`;
}
