import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { usedAsPointer, usedAsValue, VARIABLES } from "../../lookups/indirection.ts";
import { addressed, shapeOfValue } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf, rootName } from "../../names.ts";

function toOtherAssignment({ name }: Captures, fromPointer: boolean): Change | undefined {
  const variable = declarationOf(name);
  const source = fromPointer ? addressed(variable?.value) : variable?.value;
  if (!variable?.value || variable.type || !source || !rootName(source) || shapeOfValue(source) !== "struct")
    return undefined;
  const uses = fromPointer ? usedAsValue(variable) : usedAsPointer(variable);
  if (!uses || source.text === variable.name.text) return undefined;
  const pointer = source.type === "unary_expression" ? source.text.slice(1) : `&${source.text}`;
  const byPointer = `${quoted(name)} is a pointer to ${quoted(source)}, so a change made through either is seen through both.`;
  const byValue = `${quoted(name)} is a copy of the struct ${quoted(source)}, so assigning to a field of one leaves the other as it was.`;
  return {
    replacements: [replace(variable.value, fromPointer ? source.text : pointer), ...uses],
    before: fromPointer ? byPointer : byValue,
    after: fromPointer ? byValue : byPointer,
  };
}

function second(value: string): string {
  return `type box struct{ n int }\na := box{1}\nb := ${value}\nb.n = 2\nfmt.Println(a.n)`;
}

export const rule: Rule = {
  title: "Assigning a struct copies it",
  text: "A struct is a value, not a reference: assigning it copies every field. Two names share one struct only through a pointer.",
  link: "https://go.dev/ref/spec#Representation_of_values",
  terms: ["struct is copied", "copy of the struct", "copy a struct", "shallow copy", "value type"],
  edits: [
    {
      query: VARIABLES,
      expects: "other-output",
      change: (captures) => toOtherAssignment(captures, true),
      example: { code: second("&a"), becomes: "b := a" },
    },
    {
      query: VARIABLES,
      expects: "other-output",
      change: (captures) => toOtherAssignment(captures, false),
      example: { code: second("a"), becomes: "b := &a" },
    },
  ],
};
