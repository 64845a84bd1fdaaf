import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { atMethod, replaceMethod } from "../../lookups/method-calls.ts";

const PROGRAM = "fn age(text: &str) -> Result<u8, String> {\nOk(text.parse::<u8>()?)\n}";

function refused(value: SyntaxNode): string {
  return `No \`From\` converts the error of ${quoted(value)} to the function's error type, so \`?\` can't return it.`;
}

function allowed(value: SyntaxNode): string {
  return `\`map_err\` converts the error of ${quoted(value)} first, so \`?\` gets one that the function can return.`;
}

export const rule: Rule = {
  title: "`?` converts an error only by `From`",
  text: "`?` passes the error through `From::from` to get the function's error type. If no such conversion exists, the error must be converted first, as by `map_err`.",
  link: "https://doc.rust-lang.org/book/ch09-02-recoverable-errors-with-result.html",
  terms: ["map_err", "From<", "From trait", "From::from"],
  error: {
    codes: ["E0277"],
    message: /`\?` couldn't convert the error to/,
    // The `From` of one of the program's own types may merely have been left out.
    where: (root, fault) => !ownType(root, namesIn(fault)[1]),
  },
  edits: [
    atMethod(["map_err"], {
      expects: "fails",
      change: (call) =>
        call.call.parent?.type === "try_expression"
          ? { replacements: [replaceMethod(call, "")], before: allowed(call.receiver), after: refused(call.receiver) }
          : undefined,
      example: { code: PROGRAM.replace("?", ".map_err(|e| e.to_string())?"), becomes: "<u8>()?" },
    }),
    {
      query: "(try_expression (_) @value)",
      expects: "compiles",
      change: ({ value }, { faults }) =>
        value && faultAt(value, faults)?.message.includes("error to `String`")
          ? {
              replacements: [insertAfter(value, ".map_err(|e| e.to_string())")],
              before: refused(value),
              after: allowed(value),
            }
          : undefined,
      example: { code: PROGRAM, becomes: "map_err" },
    },
  ],
};
