import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "A macro evaluates its argument at each use",
  text: "A macro is given an expression, not its value. Each place where the body uses it evaluates it again, side effects included, unless the body binds it to a variable first.",
  link: "https://doc.rust-lang.org/reference/macros-by-example.html#transcribing",
  terms: ["twice", "side effect", "side-effect", "more than once", "multiple times"],
  edits: [
    {
      query: `(macro_definition name: (_) @macro (macro_rule
      left: (token_tree_pattern (token_binding_pattern name: (_) @name type: (_) @kind (#eq? @kind "expr"))) right: (_) @body))`,
      expects: "other-output",
      change({ macro, name, body }): Change | undefined {
        const all = body?.descendantsOfType("metavariable") ?? [];
        const uses = all.filter(({ text }) => text === name?.text);
        const [open, close] = [body?.firstChild, body?.lastChild];
        // Binding any but the first would also change the order of evaluation.
        if (!name || !body || !open || !close || uses.length < 2 || all[0]?.text !== name.text) return undefined;
        const local = name.text.slice(1);
        if (body.descendantsOfType("identifier").some(({ text }) => text === "stringify" || text === local))
          return undefined;
        return {
          replacements: [
            insertAfter(open, `{ let ${local} = ${name.text};`),
            ...uses.map((use) => replace(use, local)),
            insertBefore(close, "}"),
          ],
          before: `\`${macro?.text}!\` has ${quoted(name)} in ${uses.length} places, and evaluates the argument again at each one that it reaches.`,
          after: `\`${macro?.text}!\` binds ${quoted(name)} to a variable, so the argument is evaluated just once.`,
        };
      },
      example: {
        code: 'macro_rules! twice { ($n:expr) => { $n + $n }; }\nfn one() -> u8 { println!("one"); 1 }\ntwice!(one());',
        becomes: "let n = $n;",
      },
    },
  ],
};
