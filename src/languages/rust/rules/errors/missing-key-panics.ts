import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isFormatted } from "../../lookups/macro-arguments.ts";
import { atMethod } from "../../lookups/method-calls.ts";

export const rule: Rule = {
  title: "Indexing a map panics on a missing key",
  text: "`map[&key]` panics if the key is absent: it neither inserts it nor gives a default. `get` returns an `Option` instead.",
  link: "https://doc.rust-lang.org/std/collections/struct.HashMap.html",
  terms: ["HashMap", "BTreeMap"],
  panic: /^(no entry found for key|key not found)/,
  example: 'let ages = HashMap::from([("a", 1)]);\nprintln!("{}", ages["b"]);',
  edits: [
    atMethod(["get"], {
      expects: "panics",
      change({ call, receiver, args: [key] }): Change | undefined {
        const isStored = call.parent?.type === "let_declaration" && !field(call.parent, "type");
        if (!key || !(isStored || isFormatted(call))) return undefined;
        return {
          replacements: [replace(call, `${isStored ? "&" : ""}${receiver.text}[${key.text}]`)],
          before: `${quoted(receiver)} has no entry for ${quoted(key)}, so \`get\` gives \`None\` and does not panic.`,
          after: `${quoted(receiver)} has no entry for ${quoted(key)}, so indexing it panics.`,
        };
      },
      example: {
        code: 'let ages = HashMap::from([("a", 1)]);\nprintln!("{:?}", ages.get("b"));',
        becomes: 'ages["b"]',
      },
    }),
  ],
};
