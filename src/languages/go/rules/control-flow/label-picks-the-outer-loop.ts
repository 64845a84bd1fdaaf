import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { loopAround } from "../../lookups/function-bodies.ts";
import { breakTarget, isBounded, labelledLoop, withoutLabel } from "../../lookups/loop-labels.ts";

function dropLabel({ jump, label }: Captures): Change | undefined {
  const [keyword, loop] = [jump?.firstChild, label && labelledLoop(label)];
  if (!jump || !label || !keyword || !loop || !isBounded(loop)) return undefined;
  const inner = keyword.text === "break" ? breakTarget(jump) : loopAround(jump);
  if (inner?.type !== "for_statement" || inner.id === loop.id || !isBounded(inner)) return undefined;
  const effect = keyword.text === "break" ? "ends" : "starts the next iteration of";
  return {
    replacements: withoutLabel(label, loop),
    before: `\`${jump.text}\` leaves the inner loop and ${effect} the loop labelled \`${label.text}\`.`,
    after: `The \`${keyword.text}\` with no label ${effect} the innermost loop only.`,
  };
}

export const rule: Rule = {
  title: "A label picks the loop to leave or continue",
  text: "In nested loops, a plain `break` or `continue` acts on the innermost one. With a label it acts on the enclosing loop that has that label.",
  link: "https://go.dev/ref/spec#Continue_statements",
  terms: ["label", "outer loop"],
  edits: [
    {
      query: "[(break_statement (label_name) @label) (continue_statement (label_name) @label)] @jump",
      expects: "other-output",
      change: dropLabel,
      example: {
        code: "func walk() {\nrows:\nfor i := range 2 {\nfor j := range 2 {\nfmt.Println(i, j)\ncontinue rows\n}\n}\n}\nwalk()",
        becomes: "continue\n",
      },
    },
  ],
};
