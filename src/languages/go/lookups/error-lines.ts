/** Ties a spot in the syntax tree to what the compiler said. */
import type { Fault } from "../../language.ts";
import { isOnLine, type SyntaxNode } from "../../syntax.ts";
import { declarationOf } from "../names.ts";

/** Whether an error blames the line where a node starts. */
export function isBlamed(node: SyntaxNode, faults: Fault[]): boolean {
  return faults.some(({ line }) => line === node.startPosition.row + 1);
}

/** The name that an `undefined:` error is about, on the line that it blames. */
export function undefinedName(root: SyntaxNode, { line, message }: Fault): SyntaxNode | undefined {
  return root
    .descendantsOfType("identifier")
    .find((name) => message === `undefined: ${name.text}` && isOnLine(name, line) && !declarationOf(name));
}
