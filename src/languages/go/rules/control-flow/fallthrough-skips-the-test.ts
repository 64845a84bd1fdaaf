import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { statementsIn } from "../../lookups/function-bodies.ts";

const query = "(expression_case value: (_) @value) @clause";

function toOtherEnding({ value, clause }: Captures, fromFalling: boolean): Change | undefined {
  const [next, statements] = [clause?.nextNamedSibling, statementsIn(clause)];
  const last = statements.at(-1);
  if (!value || !next || !last || fromFalling !== (last.type === "fallthrough_statement")) return undefined;
  if (/^(return|break|continue|goto)_statement$/.test(last.type)) return undefined;
  const nextValue = field(next, "value");
  const target = nextValue ? `\`case ${nextValue.text}\` without testing it` : "`default`";
  const falls = `\`case ${value.text}\` ends in \`fallthrough\`, so it goes on into the body of ${target}.`;
  const stops = `\`case ${value.text}\` has no \`fallthrough\`, so the switch ends after its body.`;
  return fromFalling
    ? { replacements: [remove(last)], before: falls, after: stops }
    : { replacements: [insertAfter(last, "\nfallthrough")], before: stops, after: falls };
}

function chosen(ending: string): string {
  return `switch n := 1; n {\ncase 1:\nfmt.Println("one")\n${ending}case 2:\nfmt.Println("two")\n}`;
}

export const rule: Rule = {
  title: "Only fallthrough enters the next case",
  text: "A switch runs one case and ends, with no need for `break`. `fallthrough` goes on into the next case's body, whether or not that case matches.",
  link: "https://go.dev/ref/spec#Fallthrough_statements",
  terms: ["fallthrough", "fall through", "falls through", "fall-through"],
  everyday: true,
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherEnding(captures, true),
      example: { code: chosen("fallthrough\n"), becomes: '"one")\n\tcase' },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherEnding(captures, false),
      example: { code: chosen(""), becomes: "fallthrough" },
    },
  ],
};
