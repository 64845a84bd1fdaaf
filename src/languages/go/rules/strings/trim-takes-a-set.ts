import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";

const PAIRS = [
  { set: "TrimLeft", exact: "TrimPrefix", side: "start" },
  { set: "TrimRight", exact: "TrimSuffix", side: "end" },
];

function toOtherTrim({ library, name, cut }: Captures): Change | undefined {
  const pair = PAIRS.find(({ set, exact }) => name?.text === set || name?.text === exact);
  if (library?.text !== "strings" || !name || !cut || !pair) return undefined;
  const asSet = `\`${pair.set}\` takes \`${cut.text}\` as a set of characters, and strips any of them from the ${pair.side} until it meets another.`;
  const asText = `\`${pair.exact}\` removes \`${cut.text}\` at most once, and only if exactly that text is at the ${pair.side}.`;
  return name.text === pair.set
    ? { replacements: [replace(name, pair.exact)], before: asSet, after: asText }
    : { replacements: [replace(name, pair.set)], before: asText, after: asSet };
}

export const rule: Rule = {
  title: "TrimLeft and TrimRight take a set of characters",
  text: "The second argument of `TrimLeft` and `TrimRight` is a set of characters, in any order and any number. `TrimPrefix` and `TrimSuffix` remove one exact string.",
  link: "https://pkg.go.dev/strings#TrimLeft",
  terms: ["TrimLeft", "TrimRight", "TrimPrefix", "TrimSuffix", "cutset"],
  edits: [
    {
      query:
        "(call_expression function: (selector_expression operand: (_) @library field: (_) @name) arguments: (argument_list (_) @cut .))",
      expects: "other-output",
      change: toOtherTrim,
      example: { code: 'fmt.Println(strings.TrimRight("logo.go", ".go"))', becomes: "TrimSuffix" },
    },
  ],
};
