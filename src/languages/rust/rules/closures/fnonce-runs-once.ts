import { insertAfter, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, type SyntaxNode } from "../../../syntax.ts";
import {
  CALL_BOUND,
  CLOSURE,
  callsOf,
  capturesOf,
  holderOf,
  moveKeywordOf,
  parameterBoundBy,
} from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { argumentListOf, bareCallOn, isGivenToDrop, isHandedOver, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { statementOf } from "../../names.ts";

function ofBody(holder: SyntaxNode, name: SyntaxNode): Sentences {
  return {
    before: `${quoted(holder)} gives away only a clone of ${quoted(name)}, so it can be called again.`,
    after: `${quoted(holder)} gives away the captured ${quoted(name)}, so it is only \`FnOnce\`, and its first call uses it up.`,
  };
}

function ofBound(name: SyntaxNode): Sentences {
  return {
    before: `${quoted(name)} is bound by \`Fn\`, so calling it only borrows it, and it can be called again.`,
    after: `${quoted(name)} is bound only by \`FnOnce\`, so its first call uses it up, whatever closure is passed.`,
  };
}

/** The mentions of captured variables in a closure that is stored and called more than once. */
function capturedUses(closure: SyntaxNode | undefined): SyntaxNode[] {
  if (!closure || callsOf(holderOf(closure)).length < 2) return [];
  return capturesOf(closure).flatMap((name) => mentionsOf(name).filter((use) => contains(closure, use)));
}

function rebinding(bound: SyntaxNode | undefined, from: "Fn" | "FnOnce"): Change | undefined {
  const name = bound?.text === from ? parameterBoundBy(bound) : undefined;
  if (!bound || !name || callsOf(name).length < 2) return undefined;
  return from === "Fn"
    ? { replacements: [replace(bound, "FnOnce")], ...ofBound(name) }
    : { replacements: [replace(bound, "Fn")], ...reversed(ofBound(name)) };
}

function fetching(value: string): string {
  return `let city = String::new();\nlet fetch = || ${value};\nfetch();\nfetch();`;
}

export const rule: Rule = {
  title: "An FnOnce can be called only once",
  text: "Calling something that is only `FnOnce` consumes it. A closure is only that if its body moves a captured value away, with or without `move`; a parameter is if its bound says no more.",
  link: "https://doc.rust-lang.org/std/ops/trait.FnOnce.html",
  terms: ["FnOnce"],
  error: movedBy((use) => argumentListOf(use) !== undefined),
  edits: [
    {
      query: CLOSURE,
      expects: "fails",
      change({ closure }): Change | undefined {
        const holder = closure && holderOf(closure);
        const name = capturedUses(closure).find((use) => bareCallOn(use, "clone").length > 0);
        return holder && name && { replacements: bareCallOn(name, "clone").map(remove), ...ofBody(holder, name) };
      },
      example: { code: fetching("city.clone()"), becomes: "|| city;" },
    },
    {
      query: CLOSURE,
      expects: "compiles",
      change({ closure }): Change | undefined {
        const holder = closure && holderOf(closure);
        const name = capturedUses(closure).find(
          (use) =>
            isHandedOver(use) ||
            ["closure_expression", "block", "expression_statement"].includes(use.parent?.type ?? ""),
        );
        if (!holder || !name) return undefined;
        if (!isGivenToDrop(name) && name.parent?.type !== "expression_statement")
          return { replacements: [insertAfter(name, ".clone()")], ...reversed(ofBody(holder, name)) };
        // Nobody clones a value in order to drop the clone.
        const statement = statementOf(name);
        if (!closure || !statement || !contains(closure, statement)) return undefined;
        return {
          replacements: [replace(statement, `println!("{:?}", ${name.text});`)],
          before: ofBody(holder, name).after,
          after: `${quoted(holder)} only reads ${quoted(name)} and does not give it away, so it can be called again${moveKeywordOf(closure) ? ", though it is a `move` closure" : ""}.`,
        };
      },
      example: { code: fetching("city"), becomes: "city.clone()" },
    },
    {
      query: CALL_BOUND,
      expects: "fails",
      change: ({ bound }) => rebinding(bound, "Fn"),
      example: { code: "fn twice(job: impl Fn()) { job(); job(); }", becomes: "FnOnce()" },
    },
    {
      query: CALL_BOUND,
      expects: "compiles",
      change: ({ bound }) => rebinding(bound, "FnOnce"),
      example: { code: "fn twice<F: FnOnce()>(job: F) { job(); job(); }", becomes: "F: Fn()" },
    },
  ],
};
