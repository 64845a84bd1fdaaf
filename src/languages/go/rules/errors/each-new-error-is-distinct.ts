import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { callsTo, callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { INITIALISED, mentionsOf } from "../../lookups/variable-uses.ts";

function distinct(name: SyntaxNode, value: SyntaxNode): string {
  return `A separate call of \`${value.text}\` makes an error of its own, which has the text of \`${name.text}\` but does not match it.`;
}

function same(name: SyntaxNode): string {
  return `The error comes from \`${name.text}\` itself, the very value that it is tested against, so they match.`;
}

function isTestedAgainst(use: SyntaxNode): boolean {
  return use.parent?.type === "binary_expression" || isCallTo(callTaking(use), "errors.Is");
}

function toFresh({ name, value }: Captures): Change | undefined {
  if (!name || !value || !isCallTo(value, "errors.New")) return undefined;
  const uses = mentionsOf(name);
  const [source, ...others] = uses.filter((use) => !isTestedAgainst(use));
  if (!source || others.length > 0 || uses.length < 2) return undefined;
  return { replacements: [replace(source, value.text)], before: same(name), after: distinct(name, value) };
}

function toSentinel({ name, value }: Captures, { root }: Subject): Change | undefined {
  const [first, second, ...others] = callsTo(root, "errors.New").filter(({ text }) => text === value?.text);
  if (!name || !value || first?.id !== value.id || !second || others.length > 0) return undefined;
  if (!mentionsOf(name).some(isTestedAgainst)) return undefined;
  return { replacements: [replace(second, name.text)], before: distinct(name, value), after: same(name) };
}

function found(result: string): string {
  return `var errGone = errors.New("gone")\nfunc find() error { return ${result} }\nfunc main() { fmt.Println(errors.Is(find(), errGone)) }`;
}

export const rule: Rule = {
  title: "Each errors.New makes a distinct error",
  text: "Every call to `errors.New` returns a new pointer, so two such errors are unequal even if their text is the same. To match one, share the variable.",
  link: "https://pkg.go.dev/errors#New",
  terms: ["errors.New", "sentinel"],
  edits: [
    {
      query: INITIALISED,
      expects: "other-output",
      change: toFresh,
      example: { code: found("errGone"), becomes: "return errors.New" },
    },
    {
      query: INITIALISED,
      expects: "other-output",
      change: toSentinel,
      example: { code: found('errors.New("gone")'), becomes: "return errGone" },
    },
  ],
};
