import type { Fault } from "../../../language.ts";
import { insertBefore, type Replacement, remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { addressed, shapeOfValue } from "../../lookups/static-types.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { holderOf } from "../../lookups/variable-uses.ts";

/** Makes a sum one of numbers. A pointer that it was assigned to is followed too. */
function onTheNumber(pointer: SyntaxNode, operation: SyntaxNode): Replacement[] {
  const ampersand = addressed(pointer) && pointer.firstChild;
  const holder = operation.parent?.parent?.type === "assignment_statement" ? holderOf(operation) : undefined;
  const followed = holder && shapeOfValue(holder) === "pointer" ? [insertBefore(holder, "*")] : [];
  return [...followed, ampersand ? remove(ampersand) : insertBefore(pointer, "*")];
}

function follow({ line }: Fault, root: SyntaxNode): Mend | undefined {
  const operation = root
    .descendantsOfType(["inc_statement", "dec_statement", "assignment_statement", "binary_expression"])
    .findLast((node) => isOnLine(node, line) && shapeOfValue(leftOf(node)) === "pointer");
  const pointer = operation && leftOf(operation);
  if (!operation || !pointer) return undefined;
  const number = addressed(pointer)?.text ?? `*${pointer.text}`;
  return {
    replacements: onTheNumber(pointer, operation),
    sound: `The arithmetic is done on the number ${quoted(number)}, not on a pointer to it.`,
    broken: `${quoted(pointer)} is a pointer, so ${quoted(operation)} is arithmetic on an address, not on the number that it points to.`,
  };
}

function leftOf(operation: SyntaxNode): SyntaxNode | undefined {
  const left = field(operation, "left") ?? operation.firstNamedChild;
  return (left?.type === "expression_list" ? left.firstNamedChild : left) ?? undefined;
}

export const rule: Rule = {
  title: "There is no pointer arithmetic",
  text: "A pointer is not a number, and can't be calculated with or stepped. To change the number that it points to, write `*p`; to move along elements, index a slice.",
  link: "https://go.dev/doc/faq#no_pointer_arithmetic",
  terms: ["pointer arithmetic"],
  error: {
    codes: ["NonNumericIncDec", "MismatchedTypes"],
    message: /non-numeric type \*|^invalid operation: \S+ [-+*/]=? \S+ \(mismatched types \*\w+ and (untyped )?int\)/,
  },
  example: "p := new(int)\np++",
  edits: [mendingEdit({ code: "n := 1\np := &n\np++\np = &n + 2", becomes: "*p = n + 2" }, follow)],
};
