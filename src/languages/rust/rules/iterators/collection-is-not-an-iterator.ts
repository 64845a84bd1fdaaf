import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { atMethod, methodCall, replaceMethod } from "../../lookups/method-calls.ts";

function refused(list: SyntaxNode, method: SyntaxNode): string {
  return `${quoted(method)} is a method of iterators, and ${quoted(list)} is not one.`;
}

function allowed(list: SyntaxNode, method: SyntaxNode): string {
  return `\`iter\` makes an iterator over ${quoted(list)}, and ${quoted(method)} is a method of that.`;
}

export const rule: Rule = {
  title: "A collection is not an iterator",
  text: "Methods such as `filter` and `sum` belong to iterators. A collection is not one, though `for` accepts it: call `iter` or `into_iter` first.",
  link: "https://doc.rust-lang.org/std/iter/index.html#the-three-forms-of-iteration",
  terms: ["IntoIterator", "not an iterator"],
  everyday: true,
  error: {
    codes: ["E0599"],
    message:
      /`&?(Vec<|\[|Hash(Map|Set)<).*` is not an iterator|method `(sum|product|filter|fold|collect|enumerate|rev|zip|count|for_each)` exists for \w+ `&?(Vec<|\[)/,
  },
  edits: [
    atMethod(["iter"], {
      expects: "fails",
      change(call): Change | undefined {
        const next = methodCall(call.call.parent?.parent);
        return next?.receiver.id === call.call.id
          ? {
              replacements: [replaceMethod(call, "")],
              before: allowed(call.receiver, next.method),
              after: refused(call.receiver, next.method),
            }
          : undefined;
      },
      example: { code: "let sizes = vec![1, 2];\nlet total: u8 = sizes.iter().sum();", becomes: "sizes.sum()" },
    }),
    atMethod([], {
      expects: "compiles",
      change: ({ receiver, method }, { faults }) =>
        faults.flatMap(namesIn).includes(method.text)
          ? {
              replacements: [insertAfter(receiver, ".iter()")],
              before: refused(receiver, method),
              after: allowed(receiver, method),
            }
          : undefined,
      example: { code: "let sizes = vec![1, 2];\nlet total: u8 = sizes.sum();", becomes: "sizes.iter().sum()" },
    }),
  ],
};
