import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A type can't contain itself",
  text: "A type can't be made of itself, directly or through other types: a struct that held itself would have no finite size. It may refer to itself through a pointer, a slice or a map.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["recursive type", "recursive struct", "self-referen"],
  error: { codes: ["InvalidDeclCycle", "InvalidTypeCycle"], message: /^invalid recursive type/ },
  example: "type node struct{ next node }",
};
