import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { addressed } from "../../lookups/static-types.ts";
import { type Mend, quoted } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function isSameGeneric(_: SyntaxNode, has: string, wants: string): boolean {
  return /^\*?\w+\[/.test(has) && !has.startsWith("map[") && has.split("[")[0] === wants.split("[")[0];
}

function retype(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const value = node.type === "identifier" ? declarationOf(node)?.value : node;
  const literal = addressed(value) ?? value;
  const type = literal?.type === "composite_literal" ? field(literal, "type") : undefined;
  return (
    type && {
      replacements: [replace(type, wants.replace(/^\*/, ""))],
      sound: `The value is made with the type ${quoted(wants)}, the very instantiation that is needed.`,
      broken: `${quoted(has)} and ${quoted(wants)} have different type arguments, so they are unrelated types.`,
    }
  );
}

export const rule: Rule = {
  title: "Each instantiation is a type of its own",
  text: "Instantiations of a generic type with different type arguments are different types, even if one argument is assignable to the other, or the parameter is never used.",
  link: "https://go.dev/ref/spec#Type_identity",
  terms: ["instantiat", "covarian", "type argument"],
  error: { codes: ["IncompatibleAssign", "MismatchedTypes"], where: whereTypes(isSameGeneric) },
  edits: [
    mismatchEdit(
      { code: "type box[T any] struct{ item T }\nvar _ box[any] = box[int]{1}", becomes: "box[any]{1}" },
      retype,
    ),
  ],
};
