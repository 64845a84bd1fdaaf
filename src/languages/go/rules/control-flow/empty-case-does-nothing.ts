import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { statementsIn } from "../../lookups/function-bodies.ts";

function empty(value: string): string {
  return `\`case ${value}\` has an empty body and does not fall into the next case, so nothing runs when it matches.`;
}

function listed(values: string): string {
  return `\`case ${values}\` runs its body when any one of these matches.`;
}

function merge({ clause, value, next }: Captures): Change | undefined {
  if (!clause || !value || !next || statementsIn(clause).length > 0 || statementsIn(next.parent).length === 0)
    return undefined;
  return {
    replacements: [{ from: value.endIndex, to: next.startIndex, text: ", " }],
    before: empty(value.text),
    after: listed(`${value.text}, ${next.text}`),
  };
}

function split({ values, first, second }: Captures): Change | undefined {
  if (!values || !first || !second) return undefined;
  return {
    replacements: [{ from: first.endIndex, to: second.startIndex, text: ":\ncase " }],
    before: listed(values.text),
    after: empty(first.text),
  };
}

function small(cases: string): string {
  return `switch n := 1; n {\ncase ${cases}:\nfmt.Println("small")\n}\nfmt.Println("done")`;
}

export const rule: Rule = {
  title: "An empty case does nothing",
  text: "Cases don't fall through, so an empty one is not a way to share the next one's body. List the values in one case, with commas.",
  link: "https://go.dev/ref/spec#Expression_switches",
  terms: ["fallthrough", "fall through", "empty case", "case list"],
  everyday: true,
  edits: [
    {
      query: "(_ (expression_case value: (_) @value) @clause . (expression_case value: (_) @next))",
      expects: "other-output",
      change: merge,
      example: { code: small("1:\ncase 2"), becomes: "case 1, 2" },
    },
    {
      query: "(expression_case value: (expression_list . (_) @first . (_) @second .) @values)",
      expects: "other-output",
      change: split,
      example: { code: small("1, 2"), becomes: "case 1:" },
    },
  ],
};
