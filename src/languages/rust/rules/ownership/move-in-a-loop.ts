import { insertAfter, insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { CLOSURE, capturesOf, moveKeywordOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { bareCallOn, isHandedOver, loopRepeating, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf, statementOf } from "../../names.ts";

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
    {
      query: CLOSURE,
      expects: "compiles",
      change({ closure }, { faults }): Change | undefined {
        const name = closure && moveKeywordOf(closure) && capturesOf(closure).find((each) => isBlamed(each, faults));
        const statement = statementOf(closure);
        if (!name || !statement || !mentionsOf(name).some((use) => contains(statement, use) && loopRepeating(use)))
          return undefined;
        const keyword = isMutable(bindingOf(name)?.node) ? "let mut" : "let";
        return {
          replacements: [insertBefore(statement, `${keyword} ${name.text} = ${name.text}.clone();\n`)],
          before: `The \`move\` closure of the first pass takes ${quoted(name)}, which is not \`Copy\`, so the next pass would find it gone.`,
          after: `Each pass clones ${quoted(name)}, so its \`move\` closure takes only that clone, and the original is still there for the next.`,
        };
      },
      example: {
        code: "let city = String::new();\nfor _ in 0..2 {\nlet size = move || city.len();\n}",
        becomes: "city.clone()",
      },
    },
  ],
};
