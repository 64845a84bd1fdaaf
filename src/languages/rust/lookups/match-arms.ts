/** The parts of a `match`. */

import type { Fault } from "../../language.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { faultAt, nodesAt } from "./fault-details.ts";

export interface Arm {
  node: SyntaxNode;
  /** The pattern and its guard together. */
  head: SyntaxNode;
  pattern: SyntaxNode;
  guard?: SyntaxNode;
  value: SyntaxNode;
}

export function armsOf(match: SyntaxNode | undefined): Arm[] {
  return (field(match, "body")?.namedChildren ?? []).flatMap((node) => {
    const [head, value] = [field(node, "pattern"), field(node, "value")];
    return head?.firstChild && value
      ? [{ node, head, pattern: head.firstChild, guard: field(head, "condition"), value }]
      : [];
  });
}

/** Whether a pattern is `_` or a variable's name. */
export function matchesAnything({ type, text }: SyntaxNode): boolean {
  return type === "_" || (type === "identifier" && text === text.toLowerCase());
}

/** The `match` whose subject an error points at. */
export function matchAt(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  return nodesAt(root, fault, "match_expression").findLast((match) => faultAt(field(match, "value"), [fault]));
}

/** An edit of each arm, given with those before and after it. */
export function atArm(
  edit: Pick<Edit, "expects" | "example">,
  change: (arm: Arm, previous: Arm | undefined, next: Arm | undefined) => Change | undefined,
): Edit {
  return {
    ...edit,
    query: "(match_expression body: (match_block (match_arm) @node)) @match",
    change({ match, node }): Change | undefined {
      const arms = armsOf(match);
      const index = arms.findIndex((arm) => arm.node.id === node?.id);
      return arms[index] && change(arms[index], arms[index - 1], arms[index + 1]);
    },
  };
}
