import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { INITIALISED, mentionsOf, UNINITIALISED } from "../../lookups/variable-uses.ts";
import { declarationOf, typeOf } from "../../names.ts";

function isTestedForNil(name: SyntaxNode): boolean {
  return mentionsOf(name).some(
    (use) =>
      (use.parent?.type === "binary_expression" && field(use.parent, "right")?.type === "nil") ||
      isCallTo(callTaking(use), "json.Marshal", "reflect.DeepEqual"),
  );
}

function unset(name: SyntaxNode): string {
  return `\`${name.text}\` is declared with no value, so it starts as a nil slice.`;
}

function empty(name: SyntaxNode, value: string): string {
  return `\`${name.text}\` starts as \`${value}\`, which is empty but not nil.`;
}

function toEmpty({ statement, name, type }: Captures): Change | undefined {
  if (!statement || !name || type?.type !== "slice_type" || !functionAround(name) || !isTestedForNil(name))
    return undefined;
  const value = `${type.text}{}`;
  return {
    replacements: [replace(statement, `${name.text} := ${value}`)],
    before: unset(name),
    after: empty(name, value),
  };
}

function toNil({ statement, name, value }: Captures): Change | undefined {
  const type = typeOf(value);
  if (!statement || !name || !value || type?.type !== "slice_type" || !isTestedForNil(name)) return undefined;
  if (declarationOf(name)?.type || ![`${type.text}{}`, `make(${type.text}, 0)`].includes(value.text)) return undefined;
  return {
    replacements: [replace(statement, `var ${name.text} ${type.text}`)],
    before: empty(name, value.text),
    after: unset(name),
  };
}

export const rule: Rule = {
  title: "An empty slice is not a nil slice",
  text: "The zero value of a slice, as of a map, is nil, while a literal or `make` never gives nil. Both may have length 0, but `== nil`, `reflect.DeepEqual` and JSON encoding tell them apart.",
  link: "https://go.dev/ref/spec#Slice_types",
  terms: ["nil slice", "empty slice"],
  edits: [
    {
      query: UNINITIALISED,
      expects: "other-output",
      change: toEmpty,
      example: { code: "var s []int\nfmt.Println(s == nil)", becomes: "[]int{}" },
    },
    {
      query: INITIALISED,
      expects: "other-output",
      change: toNil,
      example: { code: "s := []int{}\nfmt.Println(s == nil)", becomes: "var s []int" },
    },
  ],
};
