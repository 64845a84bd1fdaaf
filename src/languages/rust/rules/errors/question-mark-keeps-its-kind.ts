import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod, replaceMethod } from "../../lookups/method-calls.ts";

export const rule: Rule = {
  title: "`?` does not turn an `Option` into a `Result`, or back",
  text: "`?` on an `Option` needs a function that returns `Option`, and on a `Result` one that returns `Result`. Cross over first, with `ok_or` or `ok`.",
  link: "https://doc.rust-lang.org/std/option/enum.Option.html#method.ok_or",
  terms: ["ok_or", ".ok()", "question mark"],
  error: { codes: ["E0277"], message: /the `\?` operator can only be used on `(Option|Result)`s, not/ },
  edits: [
    atMethod(["ok", "ok_or", "ok_or_else"], {
      expects: "fails",
      change(call): Change | undefined {
        if (call.call.parent?.type !== "try_expression") return undefined;
        const kinds = ["an `Option`", "a `Result`"];
        const [from, to] = call.method.text === "ok" ? kinds.toReversed() : kinds;
        return {
          replacements: [replaceMethod(call, "")],
          before: `${quoted(call.method)} turns ${quoted(call.receiver)} into ${to}, the kind that the function returns, before \`?\` is applied.`,
          after: `\`?\` is applied to ${quoted(call.receiver)}, which is ${from}, in a function that returns ${to}.`,
        };
      },
      example: { code: "fn age(text: &str) -> Option<u8> {\nSome(text.parse::<u8>().ok()?)\n}", becomes: "<u8>()?" },
    }),
  ],
};
