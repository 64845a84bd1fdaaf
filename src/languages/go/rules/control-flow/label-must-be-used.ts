import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { quoted } from "../../lookups/two-sides.ts";

function nameIt({ label, loop }: Captures, { faults }: Subject): Change | undefined {
  const jump = loop
    ?.descendantsOfType(["break_statement", "continue_statement"])
    .find((each) => each.namedChildCount === 0);
  if (!label || !jump || !isBlamed(label, faults)) return undefined;
  return {
    replacements: [insertAfter(jump, ` ${label.text}`)],
    before: `Nothing names the label ${quoted(label)}: a plain ${quoted(jump)} in its loop does not count as a use.`,
    after: `\`${jump.text} ${label.text}\` names the label, so it is used.`,
  };
}

export const rule: Rule = {
  title: "A label must be used",
  text: "A label that no `break`, `continue` or `goto` names is a compile error.",
  link: "https://go.dev/ref/spec#Label_scopes",
  terms: ["label"],
  error: { codes: ["", "UnusedLabel"], message: /^label \S+ (defined|declared) and not used/ },
  example: "func spin() {\nouter:\nfor {\nbreak\n}\n}\nspin()",
  edits: [
    {
      query: "(labeled_statement label: (_) @label (for_statement) @loop)",
      expects: "compiles",
      change: nameIt,
      example: { code: "func spin() {\nouter:\nfor {\nbreak\n}\n}\nspin()", becomes: "break outer" },
    },
  ],
};
