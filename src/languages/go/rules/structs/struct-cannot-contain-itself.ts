import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { quoted } from "../../lookups/two-sides.ts";

function toPointers({ name, fields }: Captures): Change | undefined {
  const own = (fields?.namedChildren ?? [])
    .flatMap((each) => field(each, "type") ?? [])
    .filter(({ text }) => text === name?.text);
  if (!name || own.length === 0) return undefined;
  return {
    replacements: own.map((type) => insertBefore(type, "*")),
    before: `${quoted(name)} has a field that is a whole ${quoted(name)}, which would hold another, without end.`,
    after: `${quoted(name)} refers to itself through \`*${name.text}\`, and a pointer has a fixed size whatever it points to.`,
  };
}

export const rule: Rule = {
  title: "A type can't contain itself",
  text: "A type can't be made of itself, directly or through other types: a struct that held itself would have no finite size. It may refer to itself through a pointer, a slice or a map.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["recursive type", "recursive struct", "self-referen"],
  error: { codes: ["InvalidDeclCycle", "InvalidTypeCycle"], message: /^invalid recursive type/ },
  example: "type node struct{ next node }",
  edits: [
    {
      query: "(type_spec name: (_) @name type: (struct_type (field_declaration_list) @fields))",
      expects: "compiles",
      change: toPointers,
      example: { code: "type node struct{ next node }", becomes: "next *node" },
    },
  ],
};
