import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { receiverOf } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { methodCalledOn } from "../../lookups/variable-flow.ts";

function unwraps(method: SyntaxNode | undefined): method is SyntaxNode {
  return /^(unwrap|unwrap_or\w*|expect|and_then|ok_or)$/.test(method?.text ?? "") && !receiverOf(method);
}

export const rule: Rule = {
  title: "unwrap consumes an Option or a Result",
  text: "`unwrap` and its relatives take `self` by value, so they move an `Option` or `Result` whose contents are not `Copy`. Calling `as_ref` first borrows the contents instead.",
  link: "https://doc.rust-lang.org/std/option/enum.Option.html#method.as_ref",
  terms: ["unwrap", "as_ref"],
  error: movedBy((use) => unwraps(methodCalledOn(use))),
  edits: [
    {
      query: "(identifier) @name",
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        const method = name && methodCalledOn(name);
        if (!name || !isBlamed(name, faults) || !unwraps(method)) return undefined;
        return {
          replacements: [insertAfter(name, ".as_ref()")],
          before: `${quoted(method)} takes ${quoted(name)} by value, which moves it, and it is used after that.`,
          after: `\`as_ref\` only borrows ${quoted(name)}, so ${quoted(method)} does not consume it.`,
        };
      },
      example: {
        code: 'let city = Some(String::new());\nprintln!("{}", city.unwrap());\nprintln!("{city:?}");',
        becomes: "city.as_ref().unwrap()",
      },
    },
  ],
};
