import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";
import { nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, removeStatement, springing } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "A loop's `else` runs unless it breaks",
  text: "The `else` of a loop runs when the loop ends by itself, even after no turns at all. Leaving the loop early, as `break` does, skips it.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#else-clauses-on-loops",
  terms: ["else", "break"],
  edits: [
    edit(
      "other-output",
      "(_ body: (_) @body alternative: (else_clause)) @it",
      ["for n in [1]:\n    print(n)\n    break\nelse:\n    print(2)", "print(n)\nelse"],
      ({ it, body }) => {
        const [exit, other] = body
          .descendantsOfType("break_statement")
          .filter((each) => enclosing(each, "for_statement", "while_statement")?.id === it.id);
        // Without its `break`, a `while` may never end.
        const isSuited = it.type === "for_statement" || (it.type === "while_statement" && !exit);
        if (other || !isSuited || enclosing(it, "for_statement", "while_statement")) return undefined;
        // The sentences tell of one run of the loop.
        if (callsTo(it.tree.rootNode, nameOf(scopeOf(it))).length > 1) return undefined;
        const both = {
          trapped: "The loop is left by `break`, so its `else` block is skipped.",
          safe:
            it.type === "for_statement"
              ? "The loop goes through all its items with no `break`, so its `else` block runs after the last."
              : "The loop ends because its condition turns false, with no `break`, so its `else` block runs.",
        };
        if (exit)
          return avoiding([exit.parent?.id === body.id ? removeStatement(exit) : replace(exit, "continue")], both);
        const last = body.lastNamedChild;
        // A `break` that follows an `if` looks like a slip of indentation.
        return last?.type === "expression_statement"
          ? springing([lineAfter(last, "break")], {
              ...both,
              trapped: "The loop is left by `break` in its first turn, so its `else` block is skipped.",
            })
          : undefined;
      },
    ),
  ],
};
