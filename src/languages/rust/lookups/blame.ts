/** Which variable a borrow checker's error is about. */

import type { Fault } from "../../language.ts";
import { isOnLine, type SyntaxNode } from "../../syntax.ts";
import { type Binding, bindingOf } from "../names.ts";

/** The variable at the start of the first place that the message quotes: `cart` for `*cart.items[_]`. */
export function blamedName({ message }: Fault): string | undefined {
  return /`[*(]*(\w+)/.exec(message)?.[1];
}

export function isBlamed(name: SyntaxNode, faults: Fault[]): boolean {
  return faults.some((fault) => blamedName(fault) === name.text);
}

/** The nodes of these types on an error's line, outermost first, with macros left as tokens. */
export function writtenAt(root: SyntaxNode, { line }: Fault, ...types: string[]): SyntaxNode[] {
  return root.descendantsOfType(types).filter((node) => isOnLine(node, line));
}

export function blamedBinding(root: SyntaxNode, fault: Fault | undefined): Binding | undefined {
  const name = fault && blamedName(fault);
  if (!fault || !name) return undefined;
  const mention =
    writtenAt(root, fault, "identifier").findLast(({ text }) => text === name) ??
    writtenAt(root, fault, "string_literal")[0];
  return mention && bindingOf(mention, name);
}
