import type { Fault } from "../../../language.ts";
import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { ownsMember, promotersOf, type StructField } from "../../lookups/members.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(key: string, inner: string): Sides {
  return {
    sound: `${quoted(key)} is set in a literal of ${quoted(inner)}, the struct that declares it.`,
    broken: `${quoted(key)} is only promoted from ${quoted(inner)}, so it can't be a key in the outer struct's literal.`,
  };
}

function promotedKey(root: SyntaxNode, { message }: Fault): { key: string; inner: StructField } | undefined {
  const [, key = "", type] = /^unknown field (\w+) in struct literal of type (\w+)/.exec(message) ?? [];
  const [inner] = promotersOf(root, type, key);
  return inner && { key, inner };
}

function nest(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { key, inner } = promotedKey(root, fault) ?? {};
  const keyOf = (element: SyntaxNode): string => field(element, "key")?.text ?? "";
  const element = root
    .descendantsOfType("keyed_element")
    .find((each) => isOnLine(each, fault.line) && keyOf(each) === key);
  const elements = element?.parent?.namedChildren.filter((each) => ownsMember(root, inner?.type, keyOf(each))) ?? [];
  const [first, last] = [elements[0], elements.at(-1)];
  if (!key || !inner || !first || !last) return undefined;
  return {
    replacements: [insertBefore(first, `${inner.name}: ${inner.type.replace("*", "&")}{`), insertAfter(last, "}")],
    ...sides(key, inner.name),
  };
}

function flatten({ element, name, body }: Captures, { root }: Subject): Change | undefined {
  const type = field(element?.parent?.parent, "type")?.text;
  const key = field(body?.firstNamedChild, "key")?.text;
  if (!element || !name || !body || !key || !promotersOf(root, type, key).some((each) => each.name === name.text))
    return undefined;
  return breaking([replace(element, body.namedChildren.map(({ text }) => text).join(", "))], sides(key, name.text));
}

const CRATE = "type box struct{ n int }\ntype crate struct{ box }\n";

export const rule: Rule = {
  title: "A promoted field is not a key in a literal",
  text: "Promotion works in selectors, but the keys of a struct literal must be that struct's own fields. Set a promoted field inside a literal of the embedded type.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["promot", "embed", "unknown field"],
  error: { codes: ["MissingLitField"], where: (root, fault) => promotedKey(root, fault) !== undefined },
  edits: [
    {
      query: "(keyed_element key: (_) @name value: (literal_element (composite_literal body: (_) @body))) @element",
      expects: "fails",
      change: flatten,
      example: { code: `${CRATE}fmt.Println(crate{box: box{n: 1}})`, becomes: "crate{n: 1}" },
    },
    mendingEdit({ code: `${CRATE}fmt.Println(crate{n: 1})`, becomes: "box: box{n: 1}" }, nest),
  ],
};
