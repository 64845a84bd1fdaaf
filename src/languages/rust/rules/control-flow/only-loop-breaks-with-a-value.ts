import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { enclosing } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";

const LOOPS = ["loop_expression", "while_expression", "for_expression"];

function breaksWithValue(root: SyntaxNode): boolean {
  return root.descendantsOfType("break_expression").some((jump) => {
    const loop = enclosing(jump, ...LOOPS);
    return jump.firstNamedChild && jump.firstNamedChild.type !== "label" && loop && loop.type !== "loop_expression";
  });
}

export const rule: Rule = {
  title: "`for` and `while` can't break with a value",
  text: "A `for` or a `while` can end without reaching any `break`, so it always gives `()`. Only `loop` and a labelled block can `break` with a value.",
  link: "https://doc.rust-lang.org/error_codes/E0571.html",
  terms: ["break", "E0571"],
  error: {
    codes: ["E0571", "E0308"],
    // The `()` that the loop gives instead may not fit where the value was to go.
    where: (root, { code, message }) => code === "E0571" || (message.includes("`()`") && breaksWithValue(root)),
  },
  example: "for n in 0..3 { break n; }",
  edits: [
    {
      query: "(break_expression . (_) @value) @jump",
      expects: "fails",
      change({ jump, value }): Change | undefined {
        const keyword = enclosing(jump, ...LOOPS)?.firstChild;
        if (keyword?.type !== "loop" || value?.type === "label") return undefined;
        return {
          replacements: [replace(keyword, "while true")],
          before: `A \`loop\` never runs out by itself, so ${quoted(jump)} may give the loop its value.`,
          after: `${quoted(jump)} gives a value to a \`while\`, which can't have one, even if its condition is \`true\`.`,
        };
      },
      example: { code: "let n: u8 = loop {\nbreak 1;\n};", becomes: "while true" },
    },
  ],
};
