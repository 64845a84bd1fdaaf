/** What one of the compiler's errors is about. */

import type { Fault } from "../../language.ts";
import { isOnLine, type SyntaxNode } from "../../syntax.ts";
import { SOME_FLOAT, SOME_INTEGER } from "./evident-types.ts";
import { withMacrosOpened } from "./macro-arguments.ts";

/** The two types of "expected A, found B", or the operands of an operator that has no implementation. */
export function typesIn({ message }: Fault): [expected: string, found: string] | [] {
  const text = message
    .replaceAll("floating-point number", `\`${SOME_FLOAT}\``)
    .replace(/(?<=expected |found )integer/g, `\`${SOME_INTEGER}\``);
  const [, one, other] =
    /expected (?:type parameter )?`([^`]+)`, found (?:type parameter )?`([^`]+)`/.exec(text) ??
    /no implementation for `(.+?) (?:[-+*/%<>]=?|==) ([^`]+)`/.exec(text) ??
    [];
  return one && other ? [one, other] : [];
}

/** Whatever the first line of its message has in backticks. */
export function namesIn({ message }: Fault): string[] {
  return (message.split("\n")[0] ?? "").split("`").filter((_, index) => index % 2 === 1);
}

/** The nodes of these types that its line runs through, outermost first. Macros' arguments count too. */
export function nodesAt(root: SyntaxNode, { line }: Fault, ...types: string[]): SyntaxNode[] {
  return withMacrosOpened(root)
    .descendantsOfType(types)
    .filter((node) => isOnLine(node, line));
}

/** The first error on a line of this node. */
export function faultAt(node: SyntaxNode | undefined, faults: Fault[]): Fault | undefined {
  return faults.find(({ line }) => node && isOnLine(node, line));
}
