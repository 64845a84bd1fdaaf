import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { usedAsPointer, usedAsValue, VARIABLES } from "../../lookups/indirection.ts";
import { addressed, conversionOf, shapeOfValue } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName, shapeOf } from "../../lookups/type-definitions.ts";
import { declarationOf } from "../../names.ts";

function toOtherConversion({ name }: Captures, fromPointer: boolean): Change | undefined {
  const variable = declarationOf(name);
  const { type, operand } = conversionOf(variable?.value) ?? {};
  const source = fromPointer ? addressed(operand) : operand;
  if (!variable?.value || !type || source?.type !== "identifier" || shapeOfValue(source) !== "struct") return undefined;
  const target = bareName(type);
  const uses = fromPointer ? usedAsValue(variable) : usedAsPointer(variable);
  if (!uses || shapeOf(source.tree.rootNode, target) !== "struct") return undefined;
  const byPointer = `Only the pointer to ${quoted(source)} is converted, so ${quoted(name)} and ${quoted(source)} reach the same struct.`;
  const byValue = `Converting ${quoted(source)} to ${quoted(target)} copies it, so ${quoted(name)} and ${quoted(source)} change independently.`;
  const declared = variable.type ? [replace(variable.type, fromPointer ? target : `*${target}`)] : [];
  return {
    replacements: [
      replace(variable.value, fromPointer ? `${target}(${source.text})` : `(*${target})(&${source.text})`),
      ...declared,
      ...uses,
    ],
    before: fromPointer ? byPointer : byValue,
    after: fromPointer ? byValue : byPointer,
  };
}

function crate(value: string): string {
  return `type box struct{ n int }\ntype crate struct{ n int }\nb := box{1}\nc := ${value}\nc.n = 2\nfmt.Println(b.n)`;
}

export const rule: Rule = {
  title: "Converting a struct copies it",
  text: "Structs with the same fields, tags aside, convert to each other, and the result is a copy. Converting a pointer to one copies only the pointer, so both lead to one value.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["conver", "cast"],
  edits: [
    {
      query: VARIABLES,
      expects: "other-output",
      change: (captures) => toOtherConversion(captures, true),
      example: { code: crate("(*crate)(&b)"), becomes: "crate(b)" },
    },
    {
      query: VARIABLES,
      expects: "other-output",
      change: (captures) => toOtherConversion(captures, false),
      example: { code: crate("crate(b)"), becomes: "(*crate)(&b)" },
    },
  ],
};
