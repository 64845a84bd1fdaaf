/** Edits that mend the one error that the compiler gave. */

import { oneWay } from "../../javascript/lookups/edits.ts";
import type { Fault } from "../../language.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../syntax.ts";

/** The error, with what its message has in quotes. */
export interface Complaint {
  fault: Fault;
  names: string[];
  root: SyntaxNode;
}

/** An edit that looks at each node of a type on the line of a program's first error. */
export function mending(
  type: string,
  changeAt: (node: SyntaxNode, complaint: Complaint) => Change | undefined,
  example: [code: string, becomes: string],
): Edit {
  return oneWay(
    type,
    "compiles",
    (node, { root, faults: [fault] }) => {
      if (!fault || !isOnLine(node, fault.line)) return undefined;
      return changeAt(node, {
        fault,
        root,
        names: [...fault.message.matchAll(/'((?:"[^"]*"|[^'])*)'/g)].map(([, name = ""]) => name),
      });
    },
    example,
  );
}

export function handbook(page: string): string {
  return `https://www.typescriptlang.org/docs/handbook/${page}`;
}
