import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isLiteral } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";

function toOtherEntry({ above, entry, name }: Captures): Change | undefined {
  const repeated = field(above, "value");
  const own = field(entry, "value");
  if (!entry || !name || !repeated || !isLiteral(repeated.firstNamedChild ?? undefined) || name.text === "_")
    return undefined;
  if (own && own.text !== "iota") return undefined;
  const index = entry.parent?.namedChildren.findIndex(({ id }) => id === entry.id);
  const alike = (entry.parent?.namedChildren ?? [])
    .filter((each) => each.id !== entry.id && !field(each, "value") && field(each, "name")?.text !== "_")
    .map((each) => quoted(field(each, "name")));
  const rest =
    alike.length > 0
      ? ` With no expression, ${alike.join(" and ")} ${alike.length > 1 ? "repeat" : "repeats"} the nearest one higher up.`
      : "";
  const repeating = `${quoted(name)} has no expression of its own, so it repeats ${quoted(repeated)} from the entry above.${rest}`;
  const counting = `${quoted(name)} is set to \`iota\`, which is its position in the block, ${index}, whatever the entry above it holds.${rest}`;
  return own
    ? { replacements: [replace(entry, name.text)], before: counting, after: repeating }
    : { replacements: [insertAfter(name, " = iota")], before: repeating, after: counting };
}

export const rule: Rule = {
  title: "A constant with no value repeats the one above",
  text: "Constants in a block count up only through `iota`, the entry's position from 0. An entry with no `=` just repeats the nearest expression above it, and does not add one.",
  link: "https://go.dev/ref/spec#Constant_declarations",
  terms: ["iota", "repeat", "repetition"],
  edits: [
    {
      query: "((const_spec) @above . (const_spec . name: (_) @name) @entry)",
      expects: "other-output",
      change: toOtherEntry,
      example: { code: "const (\nlow = 5\nhigh\n)\nfmt.Println(high)", becomes: "high = iota" },
    },
  ],
};
