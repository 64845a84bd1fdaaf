import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { isFreeIn, mentionsOf, writesTo } from "../../lookups/variable-uses.ts";
import { declarationOf, typeOf } from "../../names.ts";

const query = `(defer_statement (call_expression
  function: (func_literal parameters: (_) @parameters body: (_) @body)
  arguments: (_) @passed))`;

function captured(name: SyntaxNode): string {
  return `The deferred closure uses the variable \`${name.text}\` itself, so it finds the value that \`${name.text}\` has when the closure runs.`;
}

function copied(name: SyntaxNode): string {
  return `\`${name.text}\` is passed as an argument, so the deferred function works on a copy made at the \`defer\` statement.`;
}

function toCapture({ parameters, body, passed }: Captures): Change | undefined {
  const [name, parameter] = [passed?.firstNamedChild, field(parameters?.firstNamedChild, "name")];
  if (!parameters || !body || !passed || passed.namedChildCount !== 1 || name?.type !== "identifier" || !parameter)
    return undefined;
  if (parameter.text !== name.text && !isFreeIn(body, name.text)) return undefined;
  return {
    replacements: [
      replace(parameters, "()"),
      replace(passed, "()"),
      ...mentionsOf(parameter).map((use) => replace(use, name.text)),
    ],
    before: copied(name),
    after: captured(name),
  };
}

function toArgument({ parameters, body, passed }: Captures): Change | undefined {
  if (!parameters || !body || !passed || parameters.namedChildCount > 0) return undefined;
  const name = body.descendantsOfType("identifier").find((use) => {
    const [declared, writes] = [declarationOf(use)?.name, writesTo(use)];
    const changesAfter = writes.some(({ startIndex }) => startIndex > body.endIndex);
    return declared && !contains(body, declared) && changesAfter && !writes.some((place) => contains(body, place));
  });
  const kind = kindOf(name);
  const type = typeOf(name)?.text ?? ((kind === "int" || kind === "string") && kind);
  if (!name || !type) return undefined;
  return {
    replacements: [replace(parameters, `(${name.text} ${type})`), replace(passed, `(${name.text})`)],
    before: captured(name),
    after: copied(name),
  };
}

function late(parameter: string, argument: string): string {
  return `n := 1\ndefer func(${parameter}) { fmt.Println(n) }(${argument})\nn = 2`;
}

export const rule: Rule = {
  title: "A closure shares variables, an argument is a copy",
  text: "A function literal shares the outer variables that it mentions, so it sees later assignments to them. An argument is copied when the call, or its `defer` statement, is evaluated.",
  link: "https://go.dev/ref/spec#Function_literals",
  terms: ["closure", "captur", "defer"],
  edits: [
    { query, expects: "other-output", change: toCapture, example: { code: late("n int", "n"), becomes: "func() {" } },
    { query, expects: "other-output", change: toArgument, example: { code: late("", ""), becomes: "func(n int)" } },
  ],
};
