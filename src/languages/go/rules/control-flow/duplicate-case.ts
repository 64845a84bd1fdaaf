import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function toConditions({ statement, tag }: Captures, { faults }: Subject): Change | undefined {
  const values = (statement?.namedChildren ?? []).flatMap(
    (clause) => (clause.type === "expression_case" && field(clause, "value")?.namedChildren) || [],
  );
  if (!tag || !values.some((value) => isBlamed(value, faults))) return undefined;
  return {
    replacements: [remove(tag), ...values.map((value) => insertBefore(value, `${tag.text} == `))],
    before: `The switch on \`${tag.text}\` lists the same constant value twice.`,
    after: `The cases are comparisons with \`${tag.text}\`, not constants, so they may repeat, and the first true one wins.`,
  };
}

export const rule: Rule = {
  title: "A switch can't repeat a constant or a type",
  text: "The compiler refuses two cases with the same constant number or string, or the same type, since the second could never be chosen. It does not compare cases that are not constants.",
  link: "https://go.dev/ref/spec#Switch_statements",
  terms: ["duplicate case"],
  error: { codes: ["DuplicateCase"] },
  edits: [
    {
      query: "(expression_switch_statement value: (identifier) @tag) @statement",
      expects: "compiles",
      change: toConditions,
      example: { code: "n := 1\nswitch n {\ncase 1:\ncase 1:\n}", becomes: "case n == 1" },
    },
  ],
};
