import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod, methodCall, replaceMethod } from "../../lookups/method-calls.ts";

const IDLE = "Nothing consumes the iterator that `map` returns, so its closure never runs.";
const DRIVEN = "`for_each` consumes the iterator, so its closure runs on every item.";

function isDiscarded({ parent }: SyntaxNode): boolean {
  return (
    parent?.type === "expression_statement" ||
    (parent?.type === "let_declaration" && field(parent, "pattern")?.text === "_")
  );
}

export const rule: Rule = {
  title: "Iterator adapters do nothing until consumed",
  text: "An adapter such as `map` or `filter` only builds a new iterator. Its closure runs when something pulls items from that, as `for`, `collect` and `for_each` do.",
  link: "https://doc.rust-lang.org/std/iter/index.html#laziness",
  terms: ["lazy", "lazi", "for_each", "consum"],
  edits: [
    atMethod(["for_each"], {
      expects: "other-output",
      change: ({ call, method }) =>
        isDiscarded(call) ? { replacements: [replace(method, "map")], before: DRIVEN, after: IDLE } : undefined,
      example: { code: '(1..3).for_each(|n| println!("{n}"));', becomes: ".map(" },
    }),
    atMethod(["map"], {
      expects: "other-output",
      change: ({ call, method }) =>
        isDiscarded(call) ? { replacements: [replace(method, "for_each")], before: IDLE, after: DRIVEN } : undefined,
      example: { code: '(1..3).map(|n| println!("{n}"));', becomes: ".for_each(" },
    }),
    atMethod(["collect"], {
      expects: "other-output",
      change(call): Change | undefined {
        const adapter = methodCall(call.receiver);
        const declaration = call.call.parent;
        const [name, type] = [field(declaration, "pattern"), field(declaration, "type")];
        if (
          !adapter ||
          !["map", "filter", "inspect"].includes(adapter.method.text) ||
          declaration?.type !== "let_declaration" ||
          !name
        )
          return undefined;
        // A format string may use the variable too.
        const mentions = declaration.parent?.descendantsOfType(["identifier", "string_literal"]) ?? [];
        const isUse = ({ text, startIndex }: SyntaxNode): boolean =>
          startIndex > declaration.endIndex && (text === name.text || text.includes(`{${name.text}`));
        if (mentions.some(isUse)) return undefined;
        return {
          replacements: [
            replaceMethod(call, ""),
            ...(type ? [{ from: name.endIndex, to: type.endIndex, text: "" }] : []),
          ],
          before: `\`collect\` pulls every item through ${quoted(adapter.method)}, so the closure runs though the result is not used.`,
          after: `Nothing consumes the iterator that ${quoted(adapter.method)} returns, so its closure never runs.`,
        };
      },
      example: { code: 'let seen: Vec<_> = (1..3).inspect(|n| println!("{n}")).collect();', becomes: "let seen =" },
    }),
  ],
};
