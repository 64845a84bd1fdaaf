import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { blamedName, isBlamed, writtenAt } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { methodCalledOn, variableOf } from "../../lookups/variable-flow.ts";

/** The variable that a loop borrows, as `&name` or by `iter` or `iter_mut`. */
function borrowedBy(loop: SyntaxNode): SyntaxNode | undefined {
  const lender = (value: SyntaxNode | undefined): SyntaxNode | undefined => {
    const callee = field(value, "function");
    const method = field(callee, "field")?.text ?? "";
    if (["enumerate", "rev"].includes(method)) return lender(field(callee, "value"));
    if (["iter", "iter_mut", "keys", "values", "chars"].includes(method)) return variableOf(field(callee, "value"));
    return value?.type === "reference_expression" ? variableOf(field(value, "value")) : undefined;
  };
  return lender(field(loop, "value"));
}

export const rule: Rule = {
  title: "A loop keeps its collection borrowed",
  text: "A `for` loop over a borrowed collection holds that borrow from its first pass to its last, so the body can't borrow the collection mutably to change it.",
  link: "https://doc.rust-lang.org/book/ch08-01-vectors.html#iterating-over-the-values-in-a-vector",
  terms: ["borrow", "invalidat", "while iterating"],
  error: {
    codes: ["E0502", "E0499"],
    message: /cannot borrow `[^`]+` as mutable/,
    where: (root, fault) =>
      writtenAt(root, fault, "for_expression").some(
        (loop) => loop.startPosition.row + 1 < fault.line && borrowedBy(loop)?.text === blamedName(fault),
      ),
  },
  edits: [
    {
      query: "(for_expression value: (_) @source) @loop",
      expects: "compiles",
      change({ loop, source }, { faults }): Change | undefined {
        const name = loop && borrowedBy(loop);
        if (!name || !source || !isBlamed(name, faults) || isMutable(source)) return undefined;
        if (methodCalledOn(name)?.text === "iter_mut") return undefined;
        return {
          replacements: [insertAfter(name, ".clone()")],
          before: `The loop borrows ${quoted(name)} for as long as it runs, and its body borrows ${quoted(name)} mutably.`,
          after: `The loop runs over a clone, so ${quoted(name)} itself is not borrowed and the body may change it.`,
        };
      },
      example: { code: "let mut ids = vec![1];\nfor id in &ids {\nids.push(*id);\n}", becomes: "ids.clone()" },
    },
  ],
};
