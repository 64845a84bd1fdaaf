import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod, methodCall, replaceMethod } from "../../lookups/method-calls.ts";

export const rule: Rule = {
  title: "An adapter gives an iterator, not a collection",
  text: "`map`, `filter`, `split` and the like return a lazy iterator with a type of its own. It never turns into a `Vec` or a `String` implicitly: a call such as `collect` must build one.",
  link: "https://doc.rust-lang.org/std/iter/index.html#adapters",
  terms: ["collect", "adapter", "adaptor"],
  everyday: true,
  error: {
    codes: ["E0308"],
    message:
      /expected `(Vec<.*>|String)`, found `(Map|Filter|FilterMap|Rev|Take|Skip|Zip|Chain|Cloned|Copied|Chars|Split\w*)</,
  },
  example: "let sizes: Vec<u8> = (1..3).map(|n| n * 2);",
  edits: [
    atMethod(["collect"], {
      expects: "fails",
      change(call): Change | undefined {
        const adapter = methodCall(call.receiver)?.method;
        const { parent } = call.call;
        const type = parent?.type === "block" ? field(parent.parent, "return_type") : field(parent, "type");
        if (!adapter || !type || call.turbofish) return undefined;
        return {
          replacements: [replaceMethod(call, "")],
          before: `${quoted(adapter)} gives only an iterator, and \`collect\` builds the ${quoted(type)} from it.`,
          after: `${quoted(adapter)} gives only an iterator, and nothing collects it into the ${quoted(type)} that is needed.`,
        };
      },
      example: { code: "let sizes: Vec<u8> = (1..3).map(|n| n * 2).collect();", becomes: "n * 2);" },
    }),
  ],
};
