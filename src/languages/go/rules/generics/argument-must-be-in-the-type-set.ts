import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import type { Sides } from "../../lookups/two-sides.ts";
import { breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { unionsOf } from "../../lookups/type-arguments.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function sides(type: string, narrow: string): Sides {
  return {
    sound: `The constraint lists ${quoted(type)} in its union, so that type satisfies it.`,
    broken: `${quoted(type)} is used as a type argument, and is not among the types that ${quoted(narrow)} admits.`,
  };
}

function admit({ message }: Fault, root: SyntaxNode): Mend | undefined {
  const [, type, constraint = ""] = /([^\s()]+)\)? does not satisfy (.+?)(?: \(.*)?$/.exec(message) ?? [];
  const [union, another] = unionsOf(root, constraint);
  if (!type || !union || another) return undefined;
  return { replacements: [insertAfter(union, ` | ${type}`)], ...sides(type, union.text) };
}

function leaveOut({ union, member }: Captures): Change | undefined {
  const others = union?.namedChildren.filter(({ id }) => id !== member?.id) ?? [];
  // With a `~`, the type that is refused may be another than the one that is taken out.
  if (!union || !member || others.length === 0 || union.descendantsOfType("negated_type").length > 0) return undefined;
  if (shapeOf(union.tree.rootNode, member.text) !== "basic") return undefined;
  const rest = others.map(({ text }) => text).join(" | ");
  return breaking([replace(union, rest)], sides(member.text, rest));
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
  edits: [
    mendingEdit({ code: "func show[T int | uint](n T) {}\nshow(1.5)", becomes: "uint | float64" }, admit),
    {
      query: "[(type_elem (type_identifier) @member) (type_constraint (type_identifier) @member)] @union",
      expects: "fails",
      change: leaveOut,
      example: { code: "func show[T int | uint | float64](n T) {}\nshow(1.5)", becomes: "int | uint]" },
    },
  ],
};
