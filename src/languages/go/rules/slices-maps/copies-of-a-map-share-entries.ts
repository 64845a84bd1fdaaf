import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { HANDED_ON, sharerName, sharerOf } from "../../lookups/shared-elements.ts";
import { kindOf } from "../../lookups/value-kinds.ts";

function toOtherMap({ value }: Captures, fromClone: boolean): Change | undefined {
  if (!value || fromClone !== isCallTo(value, "maps.Clone")) return undefined;
  const source = fromClone ? argumentsOf(value)[0] : value;
  const sharer = source && sharerOf(value, source);
  if (!source || !sharer || kindOf(source) !== "map") return undefined;
  const shared = `${sharerName(sharer)} refers to the same map as \`${source.text}\`, so a change of entries shows through both.`;
  const cloned = `${sharerName(sharer)} is a separate map made by \`maps.Clone\`, so its entries change independently of those in \`${source.text}\`.`;
  return fromClone
    ? { replacements: [replace(value, source.text)], before: cloned, after: shared }
    : { replacements: [replace(value, `maps.Clone(${value.text})`)], before: shared, after: cloned };
}

function stock(value: string): string {
  return `a := map[string]int{"x": 1}\nb := ${value}\nb["x"] = 2\nfmt.Println(a["x"])`;
}

export const rule: Rule = {
  title: "Copies of a map share its entries",
  text: "A map value refers to its entries, so assigning or passing it copies none of them. `maps.Clone` makes a separate map.",
  link: "https://go.dev/ref/spec#Representation_of_values",
  terms: ["maps.Clone", "reference type", "same map", "by reference"],
  edits: [
    {
      query: HANDED_ON,
      expects: "other-output",
      change: (captures) => toOtherMap(captures, false),
      example: { code: stock("a"), becomes: "maps.Clone(a)" },
    },
    {
      query: HANDED_ON,
      expects: "other-output",
      change: (captures) => toOtherMap(captures, true),
      example: { code: stock("maps.Clone(a)"), becomes: "b := a\n" },
    },
  ],
};
