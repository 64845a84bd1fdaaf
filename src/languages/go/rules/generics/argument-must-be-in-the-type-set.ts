import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { unionsOf } from "../../lookups/type-arguments.ts";

function admit({ message }: Fault, root: SyntaxNode): Mend | undefined {
  const [, type, constraint = ""] = /([^\s()]+)\)? does not satisfy (.+?)(?: \(.*)?$/.exec(message) ?? [];
  const [union, another] = unionsOf(root, constraint);
  if (!type || !union || another) return undefined;
  return {
    replacements: [insertAfter(union, ` | ${type}`)],
    sound: `The constraint lists ${quoted(type)} in its union, so that type satisfies it.`,
    broken: `${quoted(type)} is not among the types that ${quoted(union)} admits.`,
  };
}

export const rule: Rule = {
  title: "A type argument must be in the constraint's type set",
  text: "A type argument must be one of the types that its constraint admits. Being convertible to one, or having the same fields and more, is not enough: even `~T` needs an underlying type identical to `T`.",
  link: "https://go.dev/ref/spec#Satisfying_a_type_constraint",
  terms: ["type set", "constraint", "satisf", "union"],
  error: {
    codes: ["InvalidTypeArg", "CannotInferTypeArgs"],
    message: /^(?!.*(possibly missing ~|method)).*does not satisfy (?!comparable)/s,
  },
  edits: [mendingEdit({ code: "func show[T int | uint](n T) {}\nshow(1.5)", becomes: "uint | float64" }, admit)],
};
