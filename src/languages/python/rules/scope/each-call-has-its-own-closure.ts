import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { definitionOf } from "../../lookups/definitions.ts";
import { edit, q, springing } from "../../lookups/edits.ts";
import { calleeOf } from "../../results.ts";

const EXAMPLE =
  "def counter():\n    n = 0\n    def step():\n        nonlocal n\n        n += 1\n        return n\n    return step\na = counter()\nb = counter()\na()\nprint(b())";

export const rule: Rule = {
  title: "Each call makes a closure of its own",
  text: "Every call of a function makes new local variables. A closure keeps those of the call that made it, for as long as it lives.",
  link: "https://docs.python.org/3/reference/executionmodel.html#resolution-of-names",
  terms: ["closure", "independent"],
  edits: [
    edit(
      "other-output",
      "(module (expression_statement (assignment left: (identifier) @one right: (call) @first)) (expression_statement (assignment left: (identifier) @other right: (call) @it)))",
      [EXAMPLE, "b = a\n"],
      ({ it, first, one, other }) => {
        const [shared] =
          first.text === it.text ? (definitionOf(it)?.descendantsOfType("nonlocal_statement") ?? []) : [];
        const name = q(shared?.firstNamedChild ?? undefined);
        return (
          shared &&
          springing([replace(it, one.text)], {
            safe: `${q(one)} and ${q(other)} come from separate calls of ${q(calleeOf(it))}, so each has its own ${name}, which lasts from one of its calls to the next.`,
            trapped: `${q(other)} is just another name for ${q(one)}, so calls through either change the same ${name}.`,
          })
        );
      },
    ),
  ],
};
