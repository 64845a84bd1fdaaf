import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { tailOf } from "../../lookups/block-values.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { argumentsOf } from "../../lookups/method-calls.ts";

const ANY_ERROR = "Result<(), Box<dyn std::error::Error>>";

function refused(name: SyntaxNode | undefined): string {
  return `${quoted(name)} returns \`()\`, so its \`?\` has no way to return a failure.`;
}

function allowed(name: SyntaxNode | undefined): string {
  return `${quoted(name)} returns a \`Result\`, so its \`?\` can return an error from it.`;
}

function isBareOk(node: SyntaxNode | undefined): boolean {
  const callee = field(node, "function");
  return (field(callee, "function") ?? callee)?.text === "Ok" && argumentsOf(node)[0]?.text === "()";
}

export const rule: Rule = {
  title: "`?` needs a function that can return the failure",
  text: "`?` returns early from the function or closure around it, so that must return a type such as `Result` or `Option`. `main` may be declared to return a `Result` too.",
  link: "https://doc.rust-lang.org/book/ch09-02-recoverable-errors-with-result.html",
  terms: ["question mark", "? operator", "`?`", "propagat", "FromResidual"],
  error: { codes: ["E0277"], message: /the `\?` operator can only be used in an? (function|method|closure|async)/ },
  edits: [
    {
      query: "(function_item name: (_) @name parameters: (_) @parameters return_type: (_) @result body: (_) @body)",
      expects: "fails",
      change({ name, parameters, result, body }): Change | undefined {
        const tail = tailOf(body);
        if (!parameters || !result || !tail || !isBareOk(tail)) return undefined;
        return {
          replacements: [{ from: parameters.endIndex, to: result.endIndex, text: "" }, remove(tail)],
          before: allowed(name),
          after: refused(name),
        };
      },
      example: {
        code: 'fn main() -> Result<(), std::num::ParseIntError> {\nlet age: u8 = "7".parse()?;\nOk::<(), std::num::ParseIntError>(())\n}',
        becomes: "fn main() {",
      },
    },
    {
      query: "(function_item name: (_) @name parameters: (_) @parameters !return_type body: (block (_) @last .) @body)",
      expects: "compiles",
      change: ({ name, parameters, body, last }, { faults }) =>
        parameters &&
        last &&
        faultAt(body, faults) && {
          replacements: [insertAfter(parameters, ` -> ${ANY_ERROR}`), insertAfter(last, "\nOk(())")],
          before: refused(name),
          after: allowed(name),
        },
      example: { code: 'let age: u8 = "7".parse()?;', becomes: "Ok(())" },
    },
  ],
};
