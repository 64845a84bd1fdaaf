import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing, wrap } from "../../lookups/edits.ts";
import { argumentsOf, changesTo, copiedBy, receiverOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function sides(loop: SyntaxNode, walked: SyntaxNode, copy: string): Sides | undefined {
  const owner = receiverOf(walked) ?? walked;
  const [change] = changesTo(field(loop, "body"), owner.text);
  return (
    change && {
      trapped: `${q(change)} changes the size of ${q(owner)} while the loop is going through it, and the loop's next step raises.`,
      safe: `The loop goes through ${q(copy)}, which was made before it began, so ${q(change)} may change the size of ${q(owner)}.`,
    }
  );
}

export const rule: Rule = {
  title: "A dict or a set can't change size during a loop over it",
  text: "Adding or removing keys while looping over a dict or a set raises `RuntimeError`. Loop over a copy, such as `list(d)`.",
  link: "https://docs.python.org/3/library/stdtypes.html#dictionary-view-objects",
  terms: ["iterating", "changed size"],
  panic: /^RuntimeError: .* changed size during iteration/,
  edits: [
    edit(
      "runs",
      "(for_statement right: (_) @walked) @it",
      ["d = {1: 2}\nfor k in d:\n    del d[k]\nprint(d)", "list(d)"],
      ({ it, walked }) => {
        const both = sides(it, walked, `list(${walked.text})`);
        return both && avoiding([wrap(walked, "list")], both);
      },
    ),
    edit(
      "panics",
      "(for_statement right: (call) @copy) @it",
      ["d = {1: 2}\nfor k in list(d):\n    del d[k]\nprint(d)", "in d:"],
      ({ it, copy }) => {
        const walked = calleeOf(copy) === "list" ? argumentsOf(copy)[0] : copiedBy(copy);
        const both = walked && sides(it, walked, copy.text);
        return walked && both && springing([replace(copy, walked.text)], both);
      },
    ),
  ],
};
