import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { atMethod, methodCall } from "../../lookups/method-calls.ts";

function refused(text: SyntaxNode, index: SyntaxNode): string {
  return `${quoted(text)} is a string, which can't be indexed by a single position such as ${quoted(index)}.`;
}

function counted(text: SyntaxNode): string {
  return `\`chars().nth\` walks through the characters of ${quoted(text)}, and does not index it.`;
}

export const rule: Rule = {
  title: "A string can't be indexed by a number",
  text: "A string is UTF-8, where a character takes one to four bytes, so it has no indexing by one number. Use `chars().nth(i)`, `as_bytes()[i]` or a range of bytes.",
  link: "https://doc.rust-lang.org/std/string/struct.String.html#utf-8",
  terms: ["indexing", "UTF-8", "chars"],
  error: { codes: ["E0277"], message: /the type `(str|String)` cannot be indexed by `(\{integer\}|[iu](\d+|size))`/ },
  edits: [
    atMethod(["nth"], {
      expects: "fails",
      change({ call, receiver, args: [index] }): Change | undefined {
        const chars = methodCall(receiver);
        const outer = methodCall(call.parent?.parent);
        if (!index || chars?.method.text !== "chars" || (outer && outer.method.text !== "unwrap")) return undefined;
        return {
          replacements: [replace(outer?.call ?? call, `${chars.receiver.text}[${index.text}]`)],
          before: counted(chars.receiver),
          after: refused(chars.receiver, index),
        };
      },
      example: { code: 'let city = "Oslo";\nlet first = city.chars().nth(0).unwrap();', becomes: "city[0]" },
    }),
    alsoInMacros('"["', {
      query: '(index_expression (_) @text "[" @at (_) @index) @access',
      expects: "compiles",
      change({ access, text, index }, { faults }): Change | undefined {
        if (!access || !text || !index || !faultAt(access, faults)) return undefined;
        return {
          replacements: [replace(access, `${text.text}.chars().nth(${index.text}).unwrap()`)],
          before: refused(text, index),
          after: counted(text),
        };
      },
      example: { code: 'let city = "Oslo";\nprintln!("{}", city[0]);', becomes: "chars().nth(0)" },
    }),
  ],
};
