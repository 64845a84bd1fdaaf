import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "append needs a slice",
  text: "The first argument of `append` must have a slice type. Assert an interface that holds a slice, or dereference a pointer to one; an untyped `nil` has no type at all.",
  link: "https://go.dev/ref/spec#Appending_and_copying_slices",
  terms: ["append"],
  error: { codes: ["InvalidAppend"], message: /must be a slice; have (?!.* of type \[\d+\])/ },
  example: "fmt.Println(append(nil, 2))",
};
