import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { CLOSURE, capturesInWords, isSpawned, moveKeywordOf, togglingMove } from "../../lookups/closure-captures.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(closure: SyntaxNode): Sentences {
  return {
    before: `\`move\` makes the closure own ${capturesInWords(closure)}, so it may outlive the block that declares what it uses.`,
    after:
      "The closure has no `move`, so it only borrows what it captures, and may outlive the block that declares that.",
  };
}

export const rule: Rule = {
  title: "A closure that outlives what it captures needs move",
  text: "A closure or `async` block borrows what it captures where it can, even a `Copy` value. One that is returned, leaves the variables' block or must be `'static` needs `move` to take those variables with it.",
  link: "https://doc.rust-lang.org/error_codes/E0373.html",
  terms: ["move", "captur", "outliv", "E0373"],
  error: { codes: ["E0373"] },
  edits: [
    {
      query: CLOSURE,
      expects: "fails",
      change: ({ closure }) =>
        closure && moveKeywordOf(closure) && !isSpawned(closure)
          ? { replacements: [togglingMove(closure)], ...sentences(closure) }
          : undefined,
      example: { code: "fn adder(step: u8) -> impl Fn(u8) -> u8 { move |n| n + step }", becomes: "  |n|" },
    },
    {
      query: CLOSURE,
      expects: "compiles",
      change: ({ closure }) =>
        closure && !moveKeywordOf(closure) && !isSpawned(closure)
          ? { replacements: [togglingMove(closure)], ...reversed(sentences(closure)) }
          : undefined,
      example: { code: "fn adder(step: u8) -> impl Fn(u8) -> u8 { |n| n + step }", becomes: "move |n|" },
    },
  ],
};
