import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import {
  CLOSURE,
  capturesInWords,
  capturesOf,
  isSpawned,
  moveKeywordOf,
  togglingMove,
} from "../../lookups/closure-captures.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(closure: SyntaxNode): Sentences {
  return {
    before: `\`move\` hands ${capturesInWords(closure)} to the thread, so its closure borrows nothing from the function that spawns it.`,
    after: `Without \`move\`, the closure borrows ${capturesOf(closure).length === 1 ? `${capturesInWords(closure)} ` : ""}from the function that spawns the thread, and for all the compiler knows the thread outlives that.`,
  };
}

function spawning(keyword: string): string {
  return `let total = 1;\nstd::thread::spawn(${keyword}|| println!("{total}")).join().unwrap();`;
}

export const rule: Rule = {
  title: "A spawned thread can't borrow locals",
  text: "`thread::spawn` needs a `'static` closure, so it can't borrow a local, even if the thread is joined at once. `move` hands the variables over; `thread::scope` allows borrowing.",
  link: "https://doc.rust-lang.org/book/ch16-01-threads.html#using-move-closures-with-threads",
  terms: ["move", "outliv", "thread::scope", "E0373"],
  error: {
    codes: ["E0373"],
    where: (root, fault) => writtenAt(root, fault, "closure_expression").some(isSpawned),
  },
  edits: [
    {
      query: CLOSURE,
      expects: "fails",
      change: ({ closure }) =>
        closure && moveKeywordOf(closure) && isSpawned(closure)
          ? { replacements: [togglingMove(closure)], ...sentences(closure) }
          : undefined,
      example: { code: spawning("move "), becomes: "spawn(||" },
    },
    {
      query: CLOSURE,
      expects: "compiles",
      change: ({ closure }) =>
        closure && !moveKeywordOf(closure) && isSpawned(closure)
          ? { replacements: [togglingMove(closure)], ...reversed(sentences(closure)) }
          : undefined,
      example: { code: spawning(""), becomes: "move ||" },
    },
  ],
};
