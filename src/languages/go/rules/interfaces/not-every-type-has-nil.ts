import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { shapeOf, zeroOf } from "../../lookups/type-definitions.ts";

const MESSAGE = /^cannot use nil as (.+?) value|mismatched types (.+) and untyped nil|^cannot convert nil to type (.+)/;

function toZero(fault: Fault, root: SyntaxNode): Mend | undefined {
  const type = MESSAGE.exec(fault.message)?.slice(1).find(Boolean);
  const node = blamed(root, fault, "nil", type);
  const zero = type && (shapeOf(root, type) === "parameter" ? `*new(${type})` : zeroOf(root, type));
  if (!node || !zero) return undefined;
  // A bare literal would be read as the start of an `if` statement's body.
  const text = zero.endsWith("}") && node.parent?.type === "binary_expression" ? `(${zero})` : zero;
  return {
    replacements: [replace(node, text)],
    sound: `${quoted(zero)} is the zero value of ${quoted(type)}, so it fits where \`nil\` would not.`,
    broken: `\`nil\` is not a value of the type ${quoted(type)}.`,
  };
}

export const rule: Rule = {
  title: "Not every type has nil",
  text: "Only pointers, slices, maps, channels, functions and interfaces can be nil. A string, a number, a boolean, an array or a struct can't, and nor can a type parameter that might be one.",
  link: "https://go.dev/ref/spec#The_zero_value",
  terms: ["cannot use nil", "be nil", "nilable", "nullable", "zero value"],
  error: { codes: ["IncompatibleAssign", "MismatchedTypes", "InvalidConversion"], message: MESSAGE },
  edits: [mendingEdit({ code: "var name string = nil\nfmt.Println(name)", becomes: 'string = ""' }, toZero)],
};
