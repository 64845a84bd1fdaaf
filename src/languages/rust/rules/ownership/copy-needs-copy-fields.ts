import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";
import { derivedBy, deriving, TYPE_ITEMS, withoutDerive } from "../../lookups/derive-lists.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isMutable } from "../../lookups/mutability.ts";

/** The `Copy` type that is nearest to one that plainly is not. */
function copyableFor(type: SyntaxNode): string | undefined {
  if (type.text === "String") return "&'static str";
  if (isMutable(type) && type.type === "reference_type") return type.text.replace("mut ", "");
  const inner = field(type, "type_arguments")?.firstNamedChild?.text;
  const outer = type.type === "generic_type" ? field(type, "type")?.text : undefined;
  return outer === "Vec" ? `&'static [${inner}]` : outer === "Box" ? inner : undefined;
}

function ownersIn(item: SyntaxNode): SyntaxNode[] {
  return item
    .descendantsOfType(["field_declaration", "ordered_field_declaration_list"])
    .flatMap((each) => each.childrenForFieldName("type"))
    .filter(copyableFor);
}

function refused(name: SyntaxNode, [owner]: SyntaxNode[]): string {
  return `${quoted(name)} derives \`Copy\`, but has a field ${owner ? `of type ${quoted(owner)}, which` : "that"} is not \`Copy\`.`;
}

function makeFieldsCopy({ name, item }: Captures): Change | undefined {
  const owners = item ? ownersIn(item) : [];
  const traits = derivedBy(item);
  if (!name || !item || !owners[0] || !traits.includes("Copy")) return undefined;
  return {
    replacements: [
      ...owners.map((type) => replace(type, copyableFor(type) ?? "")),
      ...(traits.includes("Clone") ? [] : [deriving(item, ["Clone", ...traits])]),
    ],
    before: refused(name, owners),
    after: `Every field of ${quoted(name)} is \`Copy\`, ${quoted(copyableFor(owners[0]))} included, and it derives \`Clone\` too, so it may derive \`Copy\`.`,
  };
}

function dropDerive({ name, item }: Captures): Change | undefined {
  if (!name || !item || !derivedBy(item).includes("Copy")) return undefined;
  // With no derive left, there would be nothing to ask.
  if (!derivedBy(item).includes("Clone")) return undefined;
  return {
    replacements: [withoutDerive(item, "Copy")],
    before: refused(name, ownersIn(item)),
    after: `${quoted(name)} derives \`Clone\` but not \`Copy\`, so its fields need only be \`Clone\`.`,
  };
}

const NOTE = "#[derive(Clone, Copy)]\nstruct Note(String);";

export const rule: Rule = {
  title: "Copy needs every field to be Copy",
  text: "A type can be `Copy` only if all its fields are. Copying the bits of a `String`, a `Vec` or a `&mut` would duplicate something that must be unique.",
  link: "https://doc.rust-lang.org/error_codes/E0204.html",
  terms: ["Copy", "E0204"],
  error: { codes: ["E0204"] },
  edits: [
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change: makeFieldsCopy,
      example: { code: NOTE, becomes: "Note(&'static str)" },
    },
    { query: TYPE_ITEMS, expects: "compiles", change: dropDerive, example: { code: NOTE, becomes: "derive(Clone)" } },
  ],
};
