import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, linesAt, q } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { changesTo, mutableKindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A chained assignment shares one object",
  text: "`a = b = value` evaluates the value once, and gives that one object both names.",
  link: "https://docs.python.org/3/reference/simple_stmts.html#assignment-statements",
  terms: ["chained", "same object"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (assignment left: (identifier) @one right: (assignment left: (identifier) @other right: (_) @value)) @it)",
      ["a = b = []\na.append(1)\nprint(b)", "a = []\nb = []"],
      ({ it, one, other, value, root }) => {
        if (identityTests(root).length > 0) return undefined;
        const [change] = changesTo(root, one.text, other.text);
        const kind = value.type === "identifier" ? undefined : mutableKindOf(value);
        return (
          change &&
          kind &&
          avoiding([replace(it, linesAt(it, `${one.text} = ${value.text}`, `${other.text} = ${value.text}`))], {
            trapped: `${q(it)} makes one ${kind} with two names, so ${q(change)} is seen through both.`,
            safe: `${q(one)} and ${q(other)} each get a ${kind} of their own, so ${q(change)} changes only one.`,
          })
        );
      },
    ),
  ],
};
