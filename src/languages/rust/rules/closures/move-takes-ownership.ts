import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { CLOSURE, capturesOf, isInMoveClosure, moveKeywordOf, togglingMove } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { isUsedAgain } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `The closure has no \`move\` and only borrows ${quoted(name)}, so ${quoted(name)} can be used afterwards.`,
    after: `\`move\` takes ${quoted(name)} into the closure as soon as that is made, and ${quoted(name)} is used afterwards.`,
  };
}

function usedAfter(closure: SyntaxNode): SyntaxNode[] {
  return capturesOf(closure).filter((name) => isUsedAgain(name, closure));
}

function showing(keyword: string): string {
  return `let city = String::new();\nlet show = ${keyword}|| println!("{city}");\nshow();\nprintln!("{city}");`;
}

export const rule: Rule = {
  title: "A move closure takes what it captures",
  text: "`move` captures by value when the closure is made, even if the body only reads and is never called. A captured value that is not `Copy` can't be used outside it afterwards.",
  link: "https://doc.rust-lang.org/reference/types/closure.html#capture-modes",
  terms: ["move", "captur"],
  error: movedBy((use) => isInMoveClosure(use)),
  edits: [
    {
      query: CLOSURE,
      expects: "fails",
      change({ closure }): Change | undefined {
        const [name, ...others] = closure && !moveKeywordOf(closure) ? usedAfter(closure) : [];
        if (!closure || !name || others.length > 0) return undefined;
        return { replacements: [togglingMove(closure)], ...sentences(name) };
      },
      example: { code: showing(""), becomes: "move ||" },
    },
    {
      query: CLOSURE,
      expects: "compiles",
      change({ closure }, { faults }): Change | undefined {
        const name = closure && moveKeywordOf(closure) && usedAfter(closure).find((each) => isBlamed(each, faults));
        return closure && name && { replacements: [togglingMove(closure)], ...reversed(sentences(name)) };
      },
      example: { code: showing("move "), becomes: "= ||" },
    },
  ],
};
