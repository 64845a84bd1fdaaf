import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A field has no default value",
  text: "A field's declaration gives only a name, a type and perhaps a tag. Every field starts at its zero value, so other defaults belong in a function that builds the struct.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["default value", "constructor"],
  error: { codes: [""], message: /unexpected = in struct type/ },
  example: "type box struct {\n\tn int = 1\n}",
};
