import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod, methodCall } from "../../lookups/method-calls.ts";

function inBytes(text: SyntaxNode): string {
  return `\`len\` counts the bytes of ${quoted(text)}, and a character outside ASCII takes more than one.`;
}

function inCharacters(text: SyntaxNode): string {
  return `\`chars().count()\` counts each \`char\` of ${quoted(text)} once, however many bytes it takes.`;
}

export const rule: Rule = {
  title: "A string's `len` is in bytes",
  text: "`len` gives a string's size in bytes of UTF-8, where a character takes from one to four. `chars().count()` gives the number of Unicode scalar values.",
  link: "https://doc.rust-lang.org/std/primitive.str.html#method.len",
  terms: ["UTF-8", "bytes", "chars", "Unicode"],
  edits: [
    atMethod(["len"], {
      expects: "other-output",
      change({ receiver, method }, { root }): Change | undefined {
        const isAscii = Buffer.byteLength(root.text) === root.text.length;
        return isAscii
          ? undefined
          : {
              replacements: [replace(method, "chars().count")],
              before: inBytes(receiver),
              after: inCharacters(receiver),
            };
      },
      example: { code: 'println!("{}", "Malmö".len());', becomes: "chars().count()" },
    }),
    atMethod(["count"], {
      expects: "other-output",
      change({ call, receiver }): Change | undefined {
        const chars = methodCall(receiver);
        if (chars?.method.text !== "chars") return undefined;
        return {
          replacements: [replace(call, `${chars.receiver.text}.len()`)],
          before: inCharacters(chars.receiver),
          after: inBytes(chars.receiver),
        };
      },
      example: { code: 'println!("{}", "Malmö".chars().count());', becomes: ".len()" },
    }),
  ],
};
