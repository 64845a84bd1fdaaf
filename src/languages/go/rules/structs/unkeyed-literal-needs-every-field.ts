import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { fieldsOf, type StructField } from "../../lookups/members.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(type: string, missing: StructField): Sides {
  const omitted = missing.name === "_" ? "the blank field `_`" : quoted(missing.name);
  return {
    sound: `The literal of ${quoted(type)} has keys, so it may leave out ${omitted}.`,
    broken: `The literal of ${quoted(type)} has no keys, so it must give every field, and it leaves out ${omitted}.`,
  };
}

function dropKeys({ type, body }: Captures, { root }: Subject): Change | undefined {
  const fields = fieldsOf(root, type?.text);
  const elements = body?.namedChildren ?? [];
  const missing = fields[elements.length];
  if (!type || !missing || elements.length === 0) return undefined;
  if (!elements.every((element, index) => field(element, "key")?.text === fields[index]?.name)) return undefined;
  return breaking(
    elements.map((element) => replace(element, field(element, "value")?.text ?? "")),
    sides(type.text, missing),
  );
}

function addKeys({ line, message }: Fault, root: SyntaxNode): Mend | undefined {
  const type = /^too few values in .* of type (\w+)/.exec(message)?.[1];
  const fields = fieldsOf(root, type);
  const body = root
    .descendantsOfType("literal_value")
    .find(
      (each) =>
        each.endPosition.row + 1 === line &&
        each.firstNamedChild?.type === "literal_element" &&
        each.namedChildCount < fields.length &&
        (field(each.parent, "type")?.text ?? type) === type,
    );
  const missing = body && fields[body.namedChildCount];
  if (!type || !body || !missing) return undefined;
  return {
    replacements: body.namedChildren.map((element, index) => insertBefore(element, `${fields[index]?.name}: `)),
    ...sides(type, missing),
  };
}

const SIZE = "type size struct{ w, h int }\n";

export const rule: Rule = {
  title: "A literal without keys needs every field",
  text: "A struct literal that lists values without keys must give exactly one for every field, in order, blank fields too. With keys, any field may be left out, and is then zero.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["unkeyed", "keyed", "positional", "field name", "too few values"],
  everyday: true,
  error: { codes: ["InvalidStructLit"] },
  edits: [
    {
      query: "(composite_literal type: (_) @type body: (_) @body)",
      expects: "fails",
      change: dropKeys,
      example: { code: `${SIZE}fmt.Println(size{w: 1})`, becomes: "size{1}" },
    },
    mendingEdit({ code: `${SIZE}fmt.Println(size{1})`, becomes: "size{w: 1}" }, addKeys),
  ],
};
