import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { loopAround } from "../../lookups/function-bodies.ts";
import { breakTarget, isBounded, labelledLoop, withoutLabel } from "../../lookups/loop-labels.ts";

/** `switch` or `select`, if that is what a plain `break` would leave here. */
function keywordLeft(jump: SyntaxNode): string | undefined {
  const target = breakTarget(jump);
  return target?.type === "for_statement" ? undefined : target?.firstChild?.text;
}

function plain(keyword: string): string {
  return `The \`break\` leaves only the \`${keyword}\`, so the loop around it goes on.`;
}

function labelled(label: string, keyword: string): string {
  return `\`break ${label}\` names the loop, so it leaves the loop and not just the \`${keyword}\`.`;
}

function addLabel({ jump }: Captures): Change | undefined {
  const [keyword, loop] = [jump && keywordLeft(jump), jump && loopAround(jump)];
  if (!jump || jump.namedChildCount > 0 || !keyword || !loop) return undefined;
  const existing = field(loop.parent, "label")?.text;
  const label = existing ?? "loop";
  return {
    replacements: [insertAfter(jump, ` ${label}`), ...(existing ? [] : [insertBefore(loop, `${label}:\n`)])],
    before: plain(keyword),
    after: labelled(label, keyword),
  };
}

function dropLabel({ jump, label }: Captures): Change | undefined {
  const [keyword, loop] = [jump && keywordLeft(jump), label && labelledLoop(label)];
  if (!label || !keyword || !loop || !isBounded(loop)) return undefined;
  return { replacements: withoutLabel(label, loop), before: labelled(label.text, keyword), after: plain(keyword) };
}

function stopped(label: string): string {
  return `func count() {\n${label && `${label}:`}\nfor i := range 3 {\nswitch i {\ncase 1:\nbreak ${label}\n}\nfmt.Println(i)\n}\n}\ncount()`;
}

export const rule: Rule = {
  title: "break in a switch does not leave the loop",
  text: "A plain `break` leaves the innermost `for`, `switch` or `select`. To leave a loop from inside one of the other two, label the loop and name it.",
  link: "https://go.dev/ref/spec#Break_statements",
  terms: ["break", "label"],
  edits: [
    {
      query: "(break_statement) @jump",
      expects: "other-output",
      change: addLabel,
      example: { code: stopped(""), becomes: "break loop" },
    },
    {
      query: "(break_statement (label_name) @label) @jump",
      expects: "other-output",
      change: dropLabel,
      example: { code: stopped("outer"), becomes: "break\n" },
    },
  ],
};
