/** Takes a label off a `break` or a `continue`. */
import { type Replacement, remove } from "../../rules/replacements.ts";
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { functionAround } from "./function-bodies.ts";

/** The loop that a jump's label names. */
export function labelledLoop(label: SyntaxNode): SyntaxNode | undefined {
  const labelled = functionAround(label)
    ?.descendantsOfType("labeled_statement")
    .find((statement) => field(statement, "label")?.text === label.text);
  return labelled?.lastNamedChild?.type === "for_statement" ? labelled.lastNamedChild : undefined;
}

/** Whether a loop has a header that may end it, so that it does not rely on a jump. */
export function isBounded(loop: SyntaxNode): boolean {
  const clause = loop.firstNamedChild;
  return clause?.type === "range_clause" || (clause?.type === "for_clause" && field(clause, "condition") !== undefined);
}

/** The innermost statement that a plain `break` would leave. */
export function breakTarget(jump: SyntaxNode): SyntaxNode | undefined {
  return enclosing(jump, "for_statement", "expression_switch_statement", "type_switch_statement", "select_statement");
}

/** The label's declaration goes too if nothing else uses it, as the compiler demands. */
export function withoutLabel(label: SyntaxNode, loop: SyntaxNode): Replacement[] {
  const mentions = loop.descendantsOfType("label_name").filter(({ text }) => text === label.text);
  const declaration = { from: loop.parent?.startIndex ?? loop.startIndex, to: loop.startIndex, text: "" };
  return mentions.length === 1 ? [remove(label), declaration] : [remove(label)];
}
