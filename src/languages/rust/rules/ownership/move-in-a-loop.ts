import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { bareCallOn, isHandedOver, loopRepeating } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `Each pass of the loop hands over a clone of ${quoted(name)}, so the original is still there for the next.`,
    after: `${quoted(name)} is declared outside the loop and moved inside it, so another pass would find it gone.`,
  };
}

function pushing(value: string): string {
  return `let city = String::new();\nlet mut all = Vec::new();\nfor _ in 0..1 {\nall.push(${value});\n}`;
}

export const rule: Rule = {
  title: "A loop can't move the same value twice",
  text: "A value moved inside a loop is missing on the next pass. The compiler does not count passes: it refuses any path from the move back to a use.",
  link: "https://doc.rust-lang.org/error_codes/E0382.html",
  terms: ["previous iteration", "move", "clone", "ownership"],
  error: { codes: ["E0382"], message: /previous iteration of loop/ },
  edits: [
    {
      query: "(identifier) @name",
      expects: "fails",
      change({ name }): Change | undefined {
        const call = name ? bareCallOn(name, "clone") : [];
        if (!name || call.length === 0 || !loopRepeating(name)) return undefined;
        return { replacements: call.map(remove), ...sentences(name) };
      },
      example: { code: pushing("city.clone()"), becomes: "push(city)" },
    },
    {
      query: "(identifier) @name",
      expects: "compiles",
      change: ({ name }, { faults }) =>
        name && isBlamed(name, faults) && isHandedOver(name) && loopRepeating(name)
          ? { replacements: [insertAfter(name, ".clone()")], ...reversed(sentences(name)) }
          : undefined,
      example: { code: pushing("city"), becomes: "city.clone()" },
    },
  ],
};
