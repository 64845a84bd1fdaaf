import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { bareName, isInteger, ownType, SOME_INTEGER } from "../../lookups/evident-types.ts";
import { typesIn } from "../../lookups/fault-details.ts";

/** The type that a tuple struct of one field wraps. */
function contentOf(root: SyntaxNode, type: string | undefined): string | undefined {
  const body = field(ownType(root, type), "body");
  const types = body?.type === "ordered_field_declaration_list" ? body.childrenForFieldName("type") : [];
  return types.length === 1 ? types[0]?.text : undefined;
}

export const rule: Rule = {
  title: "A newtype is a type of its own",
  text: "A struct that wraps one value is a new type. Unlike an alias, it is not interchangeable with what it wraps, or with another wrapper of the same thing.",
  link: "https://doc.rust-lang.org/rust-by-example/generics/new_types.html",
  terms: ["newtype", "tuple struct", "alias"],
  error: {
    codes: ["E0308"],
    message: /mismatched types/,
    where(root, fault): boolean {
      const types: string[] = typesIn(fault);
      if (types.some((type) => type.startsWith("&")) || bareName(types[0]) === bareName(types[1])) return false;
      const [one, other] = types.map((type) => contentOf(root, type) ?? type);
      return one === other || (isInteger(one) && types[1] === SOME_INTEGER && one !== types[0]);
    },
  },
  example: "struct Age(u8);\nlet age: Age = 7;",
};
