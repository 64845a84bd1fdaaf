import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsFor, PARAMETER } from "../../lookups/call-sites.ts";
import { capturesInWords, capturesOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function capturingArgumentOf(type: SyntaxNode): SyntaxNode | undefined {
  return argumentsFor(type)
    .map(({ value }) => (value.type === "identifier" ? bindingOf(value)?.value : value))
    .find((value) => value?.type === "closure_expression" && capturesOf(value).length > 0);
}

function sentences(callee: SyntaxNode, closure: SyntaxNode): Sentences {
  const captures = capturesInWords(closure);
  return {
    before: `${quoted(callee)} takes any \`impl Fn\`, so it accepts a closure that captures ${captures}.`,
    after: `${quoted(callee)} takes a \`fn\` pointer, but the closure captures ${captures}.`,
  };
}

function applying(type: string): string {
  return `fn apply(job: ${type}(u8) -> u8) { job(1); }\nfn main() {\nlet step = 2;\napply(|n| n + step);\n}`;
}

export const rule: Rule = {
  title: "Only a closure that captures nothing is a function pointer",
  text: "A `fn` pointer is just the address of some code, with no room for captured variables. A closure coerces to one only if it captures nothing; an `Fn` bound allows captures.",
  link: "https://doc.rust-lang.org/reference/types/closure.html#call-traits-and-coercions",
  terms: ["function pointer", "fn pointer", "non-capturing"],
  error: {
    codes: ["E0308"],
    message: /expected fn pointer, found closure/,
    where: (root) => root.descendantsOfType("closure_expression").some((closure) => capturesOf(closure).length > 0),
  },
  edits: [
    {
      query: PARAMETER,
      expects: "fails",
      change({ callee, type }): Change | undefined {
        const bound = type?.type === "abstract_type" ? field(field(type, "trait"), "trait") : undefined;
        const closure = type && bound?.text === "Fn" ? capturingArgumentOf(type) : undefined;
        if (!callee || !type || !bound || !closure) return undefined;
        return {
          replacements: [{ from: type.startIndex, to: bound.endIndex, text: "fn" }],
          ...sentences(callee, closure),
        };
      },
      example: { code: applying("impl Fn"), becomes: "job: fn(u8)" },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ callee, type }): Change | undefined {
        const keyword = type?.firstChild;
        const closure = type && keyword?.text === "fn" ? capturingArgumentOf(type) : undefined;
        if (!callee || !keyword || !closure) return undefined;
        return { replacements: [replace(keyword, "impl Fn")], ...reversed(sentences(callee, closure)) };
      },
      example: { code: applying("fn"), becomes: "job: impl Fn(u8)" },
    },
  ],
};
