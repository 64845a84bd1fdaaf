/** Edits between an operator that may overflow and the method that may not. */

import { replace } from "../../rules/replacements.ts";
import type { Change, Edit, Expectation } from "../../rules/rule.ts";
import { SOME_INTEGER, typeOf } from "./evident-types.ts";
import { asReceiver, quoted, replaceByOperation, withoutParentheses } from "./expression-text.ts";
import { alsoInMacros } from "./macro-arguments.ts";
import { atMethod } from "./method-calls.ts";

const METHODS = new Map([
  ["+", "add"],
  ["-", "sub"],
  ["*", "mul"],
]);
const MANNERS = new Map([
  ["wrapping", "wraps around, going on from the other end of the type's range"],
  ["saturating", "stops at the type's limit"],
]);

/** Turns `a.wrapping_add(b)` and its kin into `a + b`. `result` says what the overflow then leads to. */
export function toOperator(expects: Expectation, result: string, example: Edit["example"]): Edit {
  const names = [...MANNERS.keys()].flatMap((manner) => [...METHODS.values()].map((name) => `${manner}_${name}`));
  return atMethod(names, {
    expects,
    change({ call, receiver, method, args: [right] }): Change | undefined {
      const [manner = "", name] = method.text.split("_");
      const [operator] = [...METHODS].find(([, each]) => each === name) ?? [];
      if (!right) return undefined;
      const operation = `${receiver.text} ${operator} ${asReceiver(right)}`;
      return {
        replacements: [replaceByOperation(call, operation)],
        before: `The exact value of ${quoted(operation)} does not fit its type, so ${quoted(method)} ${MANNERS.get(manner)}.`,
        after: `${quoted(operation)} overflows its type, ${result}.`,
      };
    },
    example,
  });
}

/** Turns `a + b` into `a.wrapping_add(b)`, and `a += b` likewise. */
export function toWrapping(expects: Expectation, result: string, example: Edit["example"]): Edit {
  return alsoInMacros('["+" "-" "*" "+=" "-=" "*="]', {
    query: `[(binary_expression left: (_) @left operator: _ @at right: (_) @right)
      (compound_assignment_expr left: (_) @left operator: _ @at right: (_) @right)] @operation`,
    expects,
    change({ operation, left, at, right }): Change | undefined {
      if (!operation || !left || !at || !right || typeOf(left) === SOME_INTEGER) return undefined;
      const call = `${asReceiver(left)}.wrapping_${METHODS.get(at.text.charAt(0))}(${withoutParentheses(right).text})`;
      return {
        replacements: [replace(operation, at.text.endsWith("=") ? `${left.text} = ${call}` : call)],
        before: `${quoted(operation)} overflows its type, ${result}.`,
        after: `The exact value of ${quoted(operation)} does not fit its type, so ${quoted(call)} wraps around, going on from the other end of the type's range.`,
      };
    },
    example,
  });
}
