import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing } from "../../../syntax.ts";

const LOOPS = ["for_expression", "while_expression", "loop_expression"];

export const rule: Rule = {
  title: "`break` and `continue` act on the innermost loop",
  text: "`break` and `continue` act on the innermost loop around them. To reach an outer loop, they must name its label.",
  link: "https://doc.rust-lang.org/reference/expressions/loop-expr.html#loop-labels",
  terms: ["label", "innermost", "outer loop"],
  edits: [
    {
      query: "[(break_expression (label) @label) (continue_expression (label) @label)] @jump",
      expects: "other-output",
      change({ jump, label }): Change | undefined {
        const inner = enclosing(jump, ...LOOPS);
        const outer = enclosing(inner, ...LOOPS);
        const name = outer?.firstChild;
        if (!jump || !label || !outer || !name?.nextSibling || name.text !== label.text) return undefined;
        // Any other loop might never end without its labelled exit.
        const exits = outer.descendantsOfType("label").filter(({ text }) => text === label.text).length - 1;
        if (outer.type !== "for_expression" && exits === 1 && jump.type === "break_expression") return undefined;
        const keyword = jump.firstChild?.text;
        return {
          replacements: [remove(label), ...(exits === 1 ? [remove(name), remove(name.nextSibling)] : [])],
          before: `\`${keyword} ${label.text}\` acts on the outer loop, which has that label, and not just on the inner one.`,
          after: `A \`${keyword}\` with no label acts only on the inner loop.`,
        };
      },
      example: {
        code: "'rows: for row in 0..2 {\nfor _ in 0..2 {\nprintln!(\"{row}\");\nbreak 'rows;\n}\n}",
        becomes: "break;",
      },
    },
  ],
};
