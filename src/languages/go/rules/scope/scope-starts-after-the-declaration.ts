import type { Fault } from "../../../language.ts";
import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { undefinedName } from "../../lookups/error-lines.ts";
import { namesakesOf } from "../../lookups/variable-scopes.ts";
import { INITIALISED, isFreeIn, UNINITIALISED } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

function isInOwnDeclaration(root: SyntaxNode, fault: Fault): boolean {
  const use = undefinedName(root, fault);
  if (!use) return false;
  return namesakesOf(use).some((name) => {
    const value = declarationOf(name)?.value;
    return value?.type === "func_literal" && contains(value, use);
  });
}

function tooEarly(name: SyntaxNode): string {
  return `\`${name.text}\` is not in scope until its declaration ends, so the function literal can't refer to it.`;
}

function inTime(name: SyntaxNode): string {
  return `\`${name.text}\` is declared before the function literal is assigned to it, so the literal can refer to it.`;
}

function declareFirst({ statement, name, value }: Captures): Change | undefined {
  const body = field(value, "body");
  if (!statement || !name || value?.type !== "func_literal" || !body || isFreeIn(body, name.text)) return undefined;
  const type = value.text.slice(0, body.startIndex - value.startIndex);
  return {
    replacements: [replace(statement, `var ${name.text} ${type}\n${name.text} = ${value.text}`)],
    before: tooEarly(name),
    after: inTime(name),
  };
}

function declareAtOnce({ statement, name }: Captures): Change | undefined {
  const next = statement?.nextNamedSibling;
  const [operator, value] = [field(next, "operator"), field(next, "right")?.firstNamedChild];
  if (!statement || !name || !operator || field(next, "left")?.text !== name.text) return undefined;
  if (value?.type !== "func_literal" || isFreeIn(value, name.text)) return undefined;
  return { replacements: [remove(statement), replace(operator, ":=")], before: inTime(name), after: tooEarly(name) };
}

function recursive(start: string): string {
  return `${start} func(n int) {\nif n > 0 {\ndown(n - 1)\n}\n}\ndown(1)`;
}

export const rule: Rule = {
  title: "A local variable's scope starts after its declaration",
  text: "A local variable comes into scope only after the statement that declares it. So a function literal can call itself only through a variable that was declared beforehand.",
  link: "https://go.dev/ref/spec#Declarations_and_scope",
  terms: ["recursi", "scope"],
  error: { codes: ["UndeclaredName"], where: isInOwnDeclaration },
  edits: [
    {
      query: INITIALISED,
      expects: "compiles",
      change: declareFirst,
      example: { code: recursive("down :="), becomes: "var down func" },
    },
    {
      query: UNINITIALISED,
      expects: "fails",
      change: declareAtOnce,
      example: { code: recursive("var down func(int)\ndown ="), becomes: "down := func" },
    },
  ],
};
