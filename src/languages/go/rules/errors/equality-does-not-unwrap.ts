import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo, isCallTo } from "../../lookups/call-parts.ts";
import { declarationOf } from "../../names.ts";

/** With an `Is` method, `errors.Is` could differ from `==` without unwrapping anything. */
function onlyWraps(root: SyntaxNode): boolean {
  const methods = root.descendantsOfType("method_declaration").map((method) => field(method, "name")?.text);
  return (
    !methods.includes("Is") && (methods.includes("Unwrap") || callsTo(root, "fmt.Errorf", "errors.Join").length > 0)
  );
}

/** A program that shows both tests side by side would only repeat itself. */
function shows(root: SyntaxNode, test: string): boolean {
  return root.descendantsOfType(["binary_expression", "call_expression"]).some(({ text }) => text === test);
}

function unwraps(error: SyntaxNode, target: SyntaxNode): string {
  return `\`errors.Is\` also looks through what \`${error.text}\` wraps, so it finds \`${target.text}\` inside a wrapper.`;
}

function compares(error: SyntaxNode, target: SyntaxNode): string {
  return `The comparison looks only at \`${error.text}\` itself, and an error that wraps \`${target.text}\` is not equal to it.`;
}

function toOperator({ call }: Captures, { root }: Subject): Change | undefined {
  const [error, target] = argumentsOf(call);
  if (!call || !error || !target || !isCallTo(call, "errors.Is") || !onlyWraps(root)) return undefined;
  if (shows(root, `${error.text} == ${target.text}`)) return undefined;
  const negation = call.previousSibling?.type === "!" ? call.parent : undefined;
  return {
    replacements: [replace(negation ?? call, `${error.text} ${negation ? "!=" : "=="} ${target.text}`)],
    before: unwraps(error, target),
    after: compares(error, target),
  };
}

function toIs({ comparison, error, operator, target }: Captures, { root }: Subject): Change | undefined {
  if (!comparison || !error || !target || !onlyWraps(root)) return undefined;
  if (shows(root, `errors.Is(${error.text}, ${target.text})`)) return undefined;
  if (target.type !== "selector_expression" && !isCallTo(declarationOf(target)?.value, "errors.New")) return undefined;
  return {
    replacements: [
      replace(comparison, `${operator?.text === "!=" ? "!" : ""}errors.Is(${error.text}, ${target.text})`),
    ],
    before: compares(error, target),
    after: unwraps(error, target),
  };
}

function matched(test: string): string {
  return `err := fmt.Errorf("read: %w", io.EOF)\nfmt.Println(${test})`;
}

export const rule: Rule = {
  title: "== does not unwrap an error",
  text: "A wrapping error is a value of its own, so `==` does not match it with the error inside. `errors.Is` tests each error in the chain.",
  link: "https://pkg.go.dev/errors#Is",
  terms: ["errors.Is", "sentinel", "wrap"],
  edits: [
    {
      query: "(call_expression) @call",
      expects: "other-output",
      change: toOperator,
      example: { code: matched("errors.Is(err, io.EOF)"), becomes: "err == io.EOF" },
    },
    {
      query:
        '(binary_expression left: (_) @error ["==" "!="] @operator right: [(identifier) (selector_expression)] @target) @comparison',
      expects: "other-output",
      change: toIs,
      example: { code: matched("err == io.EOF"), becomes: "errors.Is(" },
    },
  ],
};
