import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { isUsedAgain, methodCalledOn } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(name: SyntaxNode, borrower: string, taker: string): Sentences {
  return {
    before: `${borrower} only borrows ${quoted(name)}, so it can be used afterwards.`,
    after: `${taker} takes ${quoted(name)} by value, which moves it, and it is used after that.`,
  };
}

function ofLoop(name: SyntaxNode): Sentences {
  return sentences(name, `The loop over ${quoted(`&${name.text}`)}`, "The `for` loop");
}

function ofCall(name: SyntaxNode): Sentences {
  return sentences(name, "`iter`", "`into_iter`");
}

function looping(over: string): string {
  return `let ids = vec![1, 2];\nfor id in ${over} {\nprintln!("{id}");\n}\nprintln!("{ids:?}");`;
}

export const rule: Rule = {
  title: "for and into_iter consume a collection",
  text: "`for` calls `into_iter`, which takes its operand by value. A collection that is not `Copy` is gone afterwards, even if it was only read. `&` or `iter` borrows it instead.",
  link: "https://doc.rust-lang.org/std/iter/index.html#for-loops-and-intoiterator",
  terms: ["into_iter", "IntoIterator", "consum", "ownership", "move"],
  error: movedBy((use) => use.parent?.type === "for_expression" || methodCalledOn(use)?.text === "into_iter"),
  edits: [
    {
      query: "(for_expression value: (reference_expression value: (identifier) @name) @borrow)",
      expects: "fails",
      change: ({ name, borrow }) =>
        name && borrow && !isMutable(borrow) && isUsedAgain(name)
          ? { replacements: [replace(borrow, name.text)], ...ofLoop(name) }
          : undefined,
      example: { code: looping("&ids"), becomes: "in ids {" },
    },
    {
      query: "(for_expression value: (identifier) @name)",
      expects: "compiles",
      change: ({ name }, { faults }) =>
        name && isBlamed(name, faults)
          ? { replacements: [insertBefore(name, "&")], ...reversed(ofLoop(name)) }
          : undefined,
      example: { code: looping("ids"), becomes: "in &ids" },
    },
    {
      query: "(identifier) @name",
      expects: "fails",
      change({ name }): Change | undefined {
        const method = name && methodCalledOn(name);
        if (!name || method?.text !== "iter" || !isUsedAgain(name)) return undefined;
        return { replacements: [replace(method, "into_iter")], ...ofCall(name) };
      },
      example: { code: looping("ids.iter()"), becomes: "ids.into_iter()" },
    },
    {
      query: "(identifier) @name",
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        const method = name && methodCalledOn(name);
        if (!name || method?.text !== "into_iter" || !isBlamed(name, faults)) return undefined;
        return { replacements: [replace(method, "iter")], ...reversed(ofCall(name)) };
      },
      example: { code: looping("ids.into_iter()"), becomes: "ids.iter()" },
    },
    {
      query: "(identifier) @name",
      expects: "compiles",
      change({ name }, { faults }): Change | undefined {
        if (!name || methodCalledOn(name)?.text !== "into_iter" || !isBlamed(name, faults)) return undefined;
        return {
          replacements: [insertAfter(name, ".clone()")],
          before: ofCall(name).after,
          after: `\`into_iter\` consumes only a clone, so ${quoted(name)} itself can be used afterwards.`,
        };
      },
      example: { code: looping("ids.into_iter()"), becomes: "ids.clone().into_iter()" },
    },
  ],
};
