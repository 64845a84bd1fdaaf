/** Edits between `unwrap` and a method that has a fallback. */

import { replace } from "../../rules/replacements.ts";
import type { Edit } from "../../rules/rule.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { quoted } from "./expression-text.ts";
import { atMethod, replaceMethod } from "./method-calls.ts";

function verbFor({ type }: SyntaxNode): string {
  return type === "call_expression" ? "returns" : "is";
}

/** `failure` is `None` or `Err`, and `source` is an expression that gives it. */
export function unwrapEdits(failure: string, source: string): Edit[] {
  const panics = (value: SyntaxNode): string =>
    `${quoted(value)} ${verbFor(value)} \`${failure}\` when this runs, so \`unwrap\` panics.`;
  const fallsBack = (value: SyntaxNode, method: string): string =>
    `${quoted(value)} ${verbFor(value)} \`${failure}\` when this runs, so \`${method}\` returns ${method === "unwrap_or_default" ? "the type's default" : "its fallback"} and does not panic.`;
  return [
    atMethod(["unwrap_or", "unwrap_or_default", "unwrap_or_else"], {
      expects: "panics",
      change: (call) => ({
        replacements: [replaceMethod(call, ".unwrap()")],
        before: fallsBack(call.receiver, call.method.text),
        after: panics(call.receiver),
      }),
      example: { code: `println!("{}", ${source}.unwrap_or(7));`, becomes: ".unwrap()" },
    }),
    atMethod(["unwrap"], {
      expects: "runs",
      change: ({ receiver, method }) => ({
        replacements: [replace(method, "unwrap_or_default")],
        before: panics(receiver),
        after: fallsBack(receiver, "unwrap_or_default"),
      }),
      example: { code: `println!("{}", ${source}.unwrap());`, becomes: "unwrap_or_default" },
    }),
  ];
}
