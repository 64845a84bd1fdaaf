import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { declarationOf, typeOf } from "../../names.ts";

const UNWRAPPERS = ["errors.Is", "errors.As", "errors.AsType", "errors.Unwrap"];

function isAnError(value: SyntaxNode): boolean {
  const made = declarationOf(value)?.value ?? value;
  return (
    typeOf(value)?.text === "error" ||
    isCallTo(made, "errors.New", "fmt.Errorf") ||
    ["err", "io.EOF"].includes(value.text)
  );
}

function toOtherVerb({ call, format }: Captures, { root }: Subject, fromWrapping: boolean): Change | undefined {
  if (!format || !isCallTo(call, "fmt.Errorf")) return undefined;
  if (!root.descendantsOfType("selector_expression").some(({ text }) => UNWRAPPERS.includes(text))) return undefined;
  const verbs = [...format.text.matchAll(/%[^a-zA-Z%]*[a-zA-Z%]/g)].filter(([verb]) => verb !== "%%");
  const values = argumentsOf(call).slice(1);
  const position = values.findIndex((value, index) =>
    fromWrapping ? verbs[index]?.[0] === "%w" : verbs[index]?.[0] === "%v" && isAnError(value),
  );
  const [verb, value] = [verbs[position], values[position]];
  if (!verb || !value || (fromWrapping && value.type === "nil")) return undefined;
  const from = format.startIndex + verb.index;
  const wraps = `\`%w\` keeps \`${value.text}\` inside the new error, where the \`errors\` package can find it.`;
  const flattens = `\`%v\` copies only the text of \`${value.text}\`, so it can't be found by unwrapping the new error.`;
  return {
    replacements: [{ from, to: from + 2, text: fromWrapping ? "%v" : "%w" }],
    before: fromWrapping ? wraps : flattens,
    after: fromWrapping ? flattens : wraps,
  };
}

const query = "(call_expression arguments: (argument_list . (interpreted_string_literal) @format)) @call";

function read(verb: string): string {
  return `err := fmt.Errorf("read: ${verb}", io.EOF)\nfmt.Println(errors.Is(err, io.EOF))`;
}

export const rule: Rule = {
  title: "Only %w wraps an error",
  text: "`fmt.Errorf` gives the same message for `%w` and `%v`, but only `%w` keeps the original error for `errors.Is`, `errors.As` and `errors.Unwrap`.",
  link: "https://pkg.go.dev/fmt#Errorf",
  terms: ["%w", "wrap", "Errorf"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures, subject) => toOtherVerb(captures, subject, true),
      example: { code: read("%w"), becomes: "%v" },
    },
    {
      query,
      expects: "other-output",
      change: (captures, subject) => toOtherVerb(captures, subject, false),
      example: { code: read("%v"), becomes: "%w" },
    },
  ],
};
