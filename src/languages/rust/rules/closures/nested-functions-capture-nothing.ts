import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "A nested fn can't use local variables",
  text: "A `fn` declared inside another is an ordinary item, with no access to the local variables around it. Only a closure can capture them.",
  link: "https://doc.rust-lang.org/error_codes/E0434.html",
  terms: ["captur", "nested function", "inner function", "E0434"],
  error: { codes: ["E0434"] },
  edits: [
    {
      query:
        "(block (function_item name: (_) @name !type_parameters parameters: (_) @parameters body: (_) @body) @item)",
      expects: "compiles",
      change({ item, name, parameters, body }): Change | undefined {
        if (!item || !name || !parameters || !body) return undefined;
        const result = field(item, "return_type");
        const head = `|${parameters.text.slice(1, -1)}|${result ? ` -> ${result.text}` : ""}`;
        return {
          replacements: [replace(item, `let ${name.text} = ${head} ${body.text};`)],
          before: `${quoted(name)} is a \`fn\`, yet it uses a local variable of the function around it.`,
          after: `${quoted(name)} is a closure, so it captures the local variables that it uses.`,
        };
      },
      example: {
        code: "fn main() {\nlet step = 2;\nfn add(n: u8) -> u8 { n + step }\nadd(1);\n}",
        becomes: "let add = |n: u8|",
      },
    },
  ],
};
