import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { CALL_BOUND, changedCapturesOf, parameterBoundBy, takerOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { listed, reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(taker: SyntaxNode, loose: string, strict: string): Sentences {
  const [closure, ...others] = taker.tree.rootNode.descendantsOfType("closure_expression");
  const changed = strict === "Fn" && others.length === 0 ? changedCapturesOf(closure) : [];
  const act = loose === "FnMut" ? "change" : strict === "FnMut" ? "give away" : "change or give away";
  const deed = changed.length > 0 ? `change the captured ${listed(changed)}` : `${act} what it captures`;
  return {
    before: `${quoted(taker)} asks only for ${quoted(loose)}, so the closure may ${deed}.`,
    after: `${quoted(taker)} asks for ${quoted(strict)}, so the closure may not ${deed}, yet it does.`,
  };
}

function running(parameter: string): string {
  return `fn run(${parameter}) { job(); }\nfn main() {\nlet mut hits = 0;\nrun(|| hits += 1);\n}`;
}

export const rule: Rule = {
  title: "An Fn or FnMut bound limits what a closure may do",
  text: "A closure used as `Fn` may only read what it captures, and one used as `FnMut` may also change it. Only `FnOnce` may move a captured value away, since the others can be called again.",
  link: "https://doc.rust-lang.org/reference/types/closure.html#call-traits-and-coercions",
  terms: ["FnMut", "FnOnce", "E0525"],
  error: {
    codes: ["E0507", "E0525", "E0594", "E0596"],
    message:
      /captured variable in an? `Fn(Mut)?` closure|`Fn` closures cannot mutate|expected a closure that implements/,
  },
  edits: [
    {
      query: CALL_BOUND,
      expects: "fails",
      change({ bound }): Change | undefined {
        const taker = takerOf(bound);
        if (!bound || !taker || !["FnMut", "FnOnce"].includes(bound.text)) return undefined;
        return { replacements: [replace(bound, "Fn")], ...sentences(taker, bound.text, "Fn") };
      },
      example: { code: running("mut job: impl FnMut()"), becomes: "impl Fn()" },
    },
    {
      query: CALL_BOUND,
      expects: "compiles",
      change({ bound }, { faults }): Change | undefined {
        const taker = takerOf(bound);
        if (!bound || !taker || !["Fn", "FnMut"].includes(bound.text)) return undefined;
        const moves = faults.some(
          ({ code, message }) => code === "E0507" || message.includes("only implements `FnOnce`"),
        );
        const loose = moves ? "FnOnce" : "FnMut";
        return {
          replacements: [replace(bound, loose), ...(moves ? [] : declaringMut(parameterBoundBy(bound)))],
          ...reversed(sentences(taker, loose, bound.text)),
        };
      },
      example: { code: running("job: impl Fn()"), becomes: "mut job: impl FnMut()" },
    },
  ],
};
