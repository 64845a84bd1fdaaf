import type { Fault } from "../../../language.ts";
import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { declarationOf, usesOf } from "../../names.ts";

function unnamed(type: string): string {
  return `The field has no name, so its type would be embedded, but a ${type.startsWith("map") ? "map" : "slice or array"} type written out has no name to give the field.`;
}

function ordinary(name: string): string {
  return `${quoted(name)} is an ordinary field with a name of its own, so its type need not have one.`;
}

function nameField({ line }: Fault, root: SyntaxNode): Mend | undefined {
  // The struct does not parse, so only the token is there to find.
  const token = root.descendantsOfType(["[", "map"]).find((each) => isOnLine(each, line));
  return (
    token && { replacements: [insertBefore(token, "items ")], sound: ordinary("items"), broken: unnamed(token.text) }
  );
}

function spellOut({ name }: Captures): Change | undefined {
  const definition = declarationOf(name);
  const type = definition?.type;
  if (!name || !definition?.node.parent || !type || !["slice_type", "map_type"].includes(type.type)) return undefined;
  if (usesOf(definition).length > 1 || definition.node.parent.namedChildCount > 1) return undefined;
  return breaking([remove(definition.node.parent), replace(name, type.text)], {
    sound: `${quoted(name)} is a name for ${quoted(type)}, so it can be embedded, and is the field's name too.`,
    broken: unnamed(type.text),
  });
}

function dropName({ declaration, name, type }: Captures, { root }: Subject): Change | undefined {
  if (!declaration || !name || !type) return undefined;
  // The mistake tempts only beside a field that is embedded.
  const embeds = declaration.parent?.namedChildren.some((each) => !field(each, "name"));
  const mentions = root.descendantsOfType(["field_identifier", "identifier"]).filter(({ text }) => text === name.text);
  // In a program that goes on to select members, the doubt is about those and not about this field.
  const selects = root.descendantsOfType("selector_expression").length > 0;
  if (!embeds || selects || mentions.length > 1) return undefined;
  return breaking([replace(declaration, type.text)], { sound: ordinary(name.text), broken: unnamed(type.text) });
}

export const rule: Rule = {
  title: "An embedded field needs a type name",
  text: "A struct field is a name and a type, or just a type's name or a pointer to one, which embeds it. A type literal such as `[]int` can't be embedded.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["embed", "anonymous field", "unnamed", "type name"],
  error: { codes: [""], message: /expected field name or embedded type/ },
  edits: [
    mendingEdit({ code: "type box struct {\n\t[]int\n}", becomes: "items []int" }, nameField),
    {
      query: "(field_declaration !name type: (type_identifier) @name)",
      expects: "fails",
      change: spellOut,
      example: { code: "type sizes []int\ntype box struct {\nsizes\n}", becomes: "\t[]int" },
    },
    {
      query: "(field_declaration name: (_) @name type: [(slice_type) (map_type)] @type) @declaration",
      expects: "fails",
      change: dropName,
      example: { code: "type box struct {\nint\nsizes []int\n}", becomes: "\t[]int" },
    },
  ],
};
