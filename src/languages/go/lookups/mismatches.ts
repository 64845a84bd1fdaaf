/** Reads the compiler's type errors, and finds the expressions that they blame. */

import type { Fault } from "../../language.ts";
import type { Edit, RuleError } from "../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../syntax.ts";
import { type Mend, mendingEdit } from "./two-sides.ts";
import { isSameType } from "./type-definitions.ts";
import { wantedType } from "./wanted-type.ts";

export interface Mismatch {
  /** As the compiler spells it, with `…` for a body. */
  expression: string;
  /** For an operation, the type of the left operand. */
  has: string;
  /** For an operation, the type of the right operand. */
  wants: string;
}

const OPERAND = String.raw`(.+?) \(((?:variable|value|constant|untyped|map index|comma, ok).*?)\)`;
const USE = new RegExp(`^cannot use ${OPERAND} as (.+?) value in `);
const CONVERSION = new RegExp(`^cannot convert ${OPERAND} to type ([^:\\n]+)`);
const OPERATION = /^invalid operation: (.+) \(mismatched types (.+) and (.+)\)$/;
const EXPRESSIONS = [
  ...[
    "binary",
    "call",
    "index",
    "parenthesized",
    "selector",
    "slice",
    "type_assertion",
    "type_conversion",
    "unary",
  ].map((kind) => `${kind}_expression`),
  ...["composite", "float", "func", "int", "interpreted_string", "rune"].map((kind) => `${kind}_literal`),
  ...["assignment_statement", "identifier", "nil"],
];

export function mismatchOf(fault: Fault): Mismatch | undefined {
  // Where two packages share a name, the compiler writes the path in quotes.
  const message = fault.message.replace(/"(?:[\w/]+\/)?(\w+)"\.(?=[A-Z])/g, "$1.");
  const [, expression, described, wants] =
    USE.exec(message) ?? CONVERSION.exec(message) ?? OPERATION.exec(message) ?? [];
  if (!expression || !described || !wants) return undefined;
  const has = /of (?:\w+ )?type (.*?)(?: constrained by .*)?$/.exec(described)?.[1] ?? described;
  return { expression, has, wants };
}

/** A rule's `where`, from a test of the two types. */
export function whereTypes(test: (root: SyntaxNode, has: string, wants: string) => boolean): RuleError["where"] {
  return (root, fault) => {
    const mismatch = mismatchOf(fault);
    return mismatch !== undefined && test(root, mismatch.has, mismatch.wants);
  };
}

function spells(node: SyntaxNode, spelling: string): boolean {
  const text = node.text.replace(/\s/g, "");
  const parts = spelling.replace(/\s/g, "").split("…");
  return parts.length === 1 ? text === parts[0] : text.startsWith(parts[0] ?? "") && text.endsWith(parts.at(-1) ?? "");
}

/** The expression on a fault's line that has this spelling. Of several, one that goes into `wants` is preferred. */
export function blamed(root: SyntaxNode, { line }: Fault, spelling?: string, wants?: string): SyntaxNode | undefined {
  if (!spelling) return undefined;
  const found = root.descendantsOfType(EXPRESSIONS).filter((node) => isOnLine(node, line) && spells(node, spelling));
  return found.find((node) => isSameType(wantedType(node), wants)) ?? found.at(-1);
}

/** An edit that mends each expression that has the wrong type. */
export function mismatchEdit(
  example: Edit["example"],
  mend: (node: SyntaxNode, mismatch: Mismatch) => Mend | undefined,
): Edit {
  return mendingEdit(example, (fault, root) => {
    const mismatch = mismatchOf(fault);
    const node = blamed(root, fault, mismatch?.expression, mismatch?.wants);
    return mismatch && node && mend(node, mismatch);
  });
}

/** The parts of the error for a selector that its operand's type does not have. */
export function missingMemberOf({ message }: Fault): { selector: string; type: string; member: string } | undefined {
  const [, selector, type, member] = /^(.+) undefined \(type (.+) has no field or method (\w+)[,)]/.exec(message) ?? [];
  return selector && type && member ? { selector, type, member } : undefined;
}
