import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import {
  CLOSURE,
  capturesInWords,
  capturesOf,
  isSpawned,
  moveKeywordOf,
  togglingMove,
} from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";
import { listed, reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

/** How the closure outlives what it captures, as a clause. */
function escapeOf(closure: SyntaxNode): string {
  const whole = wrappedBy(closure.parent?.parent ?? undefined, "Box::new") ? closure.parent?.parent : closure;
  const owner = whole?.parent?.type === "block" ? whole.parent.parent : undefined;
  if (owner?.type === "function_item" || whole?.parent?.type === "return_expression")
    return `The closure is returned from ${quoted(field(enclosing(closure, "function_item"), "name"))}`;
  if (owner?.type === "let_declaration") return `The closure leaves its block for ${quoted(field(owner, "pattern"))}`;
  return "The closure may outlive the variables that it uses";
}

/** A variable that only stands in for an outer one leaves that one usable. */
function standInNote(closure: SyntaxNode): string {
  const standIns = capturesOf(closure).filter((name) =>
    [`${name.text}.clone()`, `&${name.text}`].includes(bindingOf(name)?.value?.text ?? ""),
  );
  if (standIns.length === 0) return "";
  return ` The outer ${listed(standIns)} ${standIns.length > 1 ? "are" : "is"} only cloned or borrowed for it, not moved.`;
}

function sentences(closure: SyntaxNode): Sentences {
  return {
    before: `${escapeOf(closure)}, and \`move\` lets it take ${capturesInWords(closure)} along.${standInNote(closure)}`,
    after: `${escapeOf(closure)}, but without \`move\` it only borrows from a block that ends before it does.`,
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
